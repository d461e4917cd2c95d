import { defineCommand } from "../command.ts";
import { COPY_OPTIONS, runCopy } from "./copying.ts";

export default defineCommand({
  summary: "copy files, and record where the copies came from",
  synopsis: "[OPTION]... SOURCE... DEST",
  options: COPY_OPTIONS,
  run: (invocation) => runCopy(invocation, false),
});
