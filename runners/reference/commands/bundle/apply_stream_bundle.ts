import { openBundleFile } from "../../exchange/bundle/files.ts";
import { applyPackedBundle } from "../../exchange/stream/apply.ts";
import { Abort } from "../../formats/errors.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "fill an empty repository from a packed bundle",
  synopsis: "FILE",
  options: {},
  arity: [1, 1],
  run({ ui, repo, args: [file] }) {
    using bundle = openBundleFile(ui, file);
    if (bundle.kind !== "stream") {
      throw new Abort(`${file}: not a packed bundle`, { hint: "use 'hg unbundle'", kind: "input" });
    }
    repo.withLock(() => applyPackedBundle(repo, bundle.stream, { verify: true }));
  },
});
