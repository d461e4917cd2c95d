import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "list the repository's requirements",
  synopsis: "",
  options: {},
  arity: [0, 0],
  run({ ui, repo }) {
    for (const name of [...repo.requirements].sort()) ui.write(`${name}\n`);
  },
});
