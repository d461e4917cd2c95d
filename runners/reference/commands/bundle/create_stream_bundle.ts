import { writeChunks } from "../../exchange/bundle/files.ts";
import { packedBundle, streamRequirements } from "../../exchange/stream/make.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "write the whole store to a packed bundle",
  synopsis: "FILE",
  options: {},
  arity: [1, 1],
  run({ ui, repo, args: [file] }) {
    if (repo.phases.hasSecret()) {
      ui.warn("(warning: stream clone bundle will contain secret revisions)\n");
    }
    writeChunks(ui.resolve(file), packedBundle(repo), file);
    ui.write(`bundle requirements: ${streamRequirements(repo).join(", ")}\n`);
  },
});
