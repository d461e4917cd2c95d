import { afterIncoming } from "../../exchange/after_incoming.ts";
import { applyBundle, changegroupResult, refusePackedBundle } from "../../exchange/bundle/apply.ts";
import { openBundleFile } from "../../exchange/bundle/files.ts";
import { UnknownFeature } from "../../formats/bundle2/errors.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { hidePassword } from "../../formats/url.ts";
import type { Repository } from "../../repository/repository.ts";
import { defineCommand } from "../command.ts";

function applyFile(repo: Repository, file: ByteString): number {
  using bundle = openBundleFile(repo.ui, file);
  if (bundle.kind === "stream") refusePackedBundle();
  const url = `bundle:${file}`;
  const name = bundle.kind === "bundle2" ? "unbundle" : `unbundle\n${hidePassword(url)}`;
  try {
    return changegroupResult(repo.transact(name, (tr) => {
      return applyBundle(repo, bundle, { transaction: () => tr, source: "unbundle", url });
    }));
  } catch (error) {
    if (!(error instanceof UnknownFeature)) throw error;
    throw new Abort(`${file}: unknown bundle feature, ${error.message}`, {
      hint: "see https://mercurial-scm.org/wiki/BundleFeature for more information",
    });
  }
}

export default defineCommand({
  summary: "add the changesets of bundle files",
  synopsis: "[-u] FILE...",
  description: "Each file is applied whole or not at all.",
  options: {
    update: { type: "flag", short: "u", help: "then update to the head of the current branch" },
  },
  arity: [1, Infinity],
  run({ repo, args, options }) {
    const results = repo.withLock(() => args.map((file) => applyFile(repo, file)));
    return afterIncoming(repo, results.at(-1)!, options.update ? {} : undefined) ? 1 : 0;
  },
});
