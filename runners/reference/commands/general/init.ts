import { createRepository } from "../../repository/create.ts";
import { defineCommand } from "../command.ts";
import { REMOTE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "make an empty repository",
  synopsis: "[-e CMD] [--remotecmd CMD] [DEST]",
  description:
    "DEST is a directory, made if it is missing, or an ``ssh://`` URL. It defaults to ``.``.",
  options: REMOTE_OPTIONS,
  arity: [0, 1],
  repository: "none",
  run({ ui, args: [destination = "."] }) {
    createRepository(ui, destination);
  },
});
