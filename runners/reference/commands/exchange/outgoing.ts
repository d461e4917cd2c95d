import { compareBookmarks, localBookmarks } from "../../exchange/bookmarks/compare.ts";
import { reportNothingOutgoing } from "../../exchange/discovery/outgoing.ts";
import { knownRevs } from "../../exchange/graph.ts";
import { pushPaths } from "../../exchange/paths.ts";
import { openPeerOf, type PeerOptions } from "../../exchange/peer/open.ts";
import type { Node } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import type { Repository } from "../../repository/repository.ts";
import type { RemotePath } from "../../system/remote_paths.ts";
import { defineCommand } from "../command.ts";
import {
  changedBookmarks,
  checkOrder,
  COMPARISON_OPTIONS,
  hasBookmarks,
  showBookmarks,
  showCompared,
} from "./comparison.ts";
import { outgoingOnPath } from "./destination.ts";

function outgoingBookmarks(repo: Repository, path: RemotePath, options: PeerOptions): number {
  const { ui } = repo;
  using peer = openPeerOf(repo, path.pushLocation, options);
  if (!hasBookmarks(ui, peer)) return 0;
  ui.status(`comparing with ${hidePassword(path.pushLocation)}\nsearching for changed bookmarks\n`);
  const differences = compareBookmarks(repo, localBookmarks(repo), peer.listKeys("bookmarks"));
  return showBookmarks(ui, changedBookmarks(differences));
}

export default defineCommand({
  summary: "show the changesets that a push would send",
  synopsis: "[-M] [-p] [-n] [-f] [-r REV]... [DEST]...",
  description: "Exits with 1 if there are none.",
  options: COMPARISON_OPTIONS,
  run({ ui, repo, args, options }) {
    checkOrder(options);
    const missing = new Set<Node>();
    for (const path of pushPaths(ui, args)) {
      if (options.bookmarks) return outgoingBookmarks(repo, path, options);
      ui.status(`comparing with ${hidePassword(path.pushLocation)}\n`);
      const outgoing = outgoingOnPath(repo, path, options);
      if (outgoing.missing.length === 0) reportNothingOutgoing(ui, outgoing);
      for (const node of outgoing.missing) missing.add(node);
    }
    if (missing.size === 0) return 1;
    showCompared(repo, knownRevs(repo, missing).sort((a, b) => a - b), options);
  },
});
