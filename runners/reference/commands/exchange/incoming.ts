import { compareBookmarks, localBookmarks } from "../../exchange/bookmarks/compare.ts";
import { pullPaths } from "../../exchange/paths.ts";
import { branchRevisions } from "../../exchange/peer/branch_revisions.ts";
import { openPeerOf } from "../../exchange/peer/open.ts";
import type { Peer } from "../../exchange/peer/peer.ts";
import { previewPull } from "../../exchange/pull/preview.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import type { Repository } from "../../repository/repository.ts";
import type { RemotePath } from "../../system/remote_paths.ts";
import { defineCommand } from "../command.ts";
import { refuseTogether } from "../options.ts";
import {
  changedBookmarks,
  checkOrder,
  COMPARISON_OPTIONS,
  hasBookmarks,
  showBookmarks,
  showCompared,
} from "./comparison.ts";

function incomingBookmarks(repo: Repository, peer: Peer, path: RemotePath): number {
  const { ui } = repo;
  if (!hasBookmarks(ui, peer)) return 0;
  ui.status(`comparing with ${hidePassword(path.location)}\n`);
  if (path.bookmarksMode === "ignore") {
    ui.status("bookmarks exchange disabled with this path\n");
    return 0;
  }
  ui.status("searching for changed bookmarks\n");
  const differences = compareBookmarks(repo, peer.listKeys("bookmarks"), localBookmarks(repo));
  if (path.bookmarksMode !== "mirror") {
    return showBookmarks(
      ui,
      changedBookmarks(differences).filter(({ node }) => node !== undefined),
    );
  }
  const mirrored = differences.filter(({ relation }) => relation !== "same").map((difference) => {
    const { name, sender, receiver } = difference;
    return {
      name,
      node: sender ?? NULL_NODE,
      state: !sender ? "removed" : !receiver ? "added" : "changed",
    };
  });
  return showBookmarks(ui, mirrored);
}

export default defineCommand({
  summary: "show the changesets that a pull would bring",
  synopsis: "[-p] [-n] [-M] [-f] [-r REV]... [--bundle FILENAME] [SOURCE]",
  description: "Exits with 1 if there are none.",
  options: {
    ...COMPARISON_OPTIONS,
    bundle: { type: "string", value: "FILE", help: "keep the changesets in this bundle" },
  },
  arity: [0, 1],
  run({ ui, repo, args, options }) {
    checkOrder(options);
    refuseTogether(options, "subrepos", ["bundle"]);
    const paths = pullPaths(ui, args);
    if (paths.length > 1 && !options.bookmarks) {
      throw new Abort(`for now, incoming supports only a single source, ${paths.length} provided`);
    }
    const [path] = paths;
    using peer = openPeerOf(repo, path.location, options);
    if (options.bookmarks && !options.graph) return incomingBookmarks(repo, peer, path);

    ui.status(`comparing with ${hidePassword(path.location)}\n`);
    const { revs } = branchRevisions(repo, peer, path.branch, options.branch, options.rev);
    const heads = revs?.map((rev) => peer.lookup(rev));
    const preview = previewPull(repo, peer, {
      heads,
      force: options.force,
      bundleFile: options.bundle,
    });
    if (preview.revs.length === 0) {
      ui.status("no changes found\n");
      return options.graph ? 0 : 1;
    }
    // Our settings, and not the other repository's, decide how changesets look.
    preview.repo.ui.config.merge(ui.config);
    showCompared(preview.repo, preview.revs, options, repo);
  },
});
