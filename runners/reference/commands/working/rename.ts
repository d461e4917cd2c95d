import { defineCommand } from "../command.ts";
import { COPY_OPTIONS, runCopy } from "./copying.ts";

export default defineCommand({
  summary: "move files, and record their old names",
  synopsis: "[OPTION]... SOURCE... DEST",
  options: COPY_OPTIONS,
  run: (invocation) => runCopy(invocation, true),
});
