/** What revsets and `hg summary --remote` ask of other repositories. Nothing is printed. */
import type { ByteString } from "../formats/bytes.ts";
import type { Rev } from "../formats/node.ts";
import type { Repository } from "../repository/repository.ts";
import type { RemotePath } from "../system/remote_paths.ts";
import { compareBookmarks, localBookmarks } from "./bookmarks/compare.ts";
import { findIncoming } from "./discovery/incoming.ts";
import { findOutgoing } from "./discovery/outgoing.ts";
import { knownRevs } from "./graph.ts";
import { onePullPath, onePushPath, pushPaths } from "./paths.ts";
import { branchRevisions } from "./peer/branch_revisions.ts";
import { openPeerOf } from "./peer/open.ts";
import type { Peer } from "./peer/peer.ts";
import { lookupNode } from "./server/queries.ts";

function silently<T>({ ui }: Repository, action: () => T): T {
  let result: T | undefined;
  ui.capture(() => result = action());
  return result as T;
}

function missingOn(repo: Repository, peer: Peer, path: RemotePath): Rev[] {
  const onlyHeads = branchRevisions(repo, repo, path.branch).revs?.map((name) =>
    lookupNode(repo, name)
  );
  return knownRevs(repo, silently(repo, () => findOutgoing(repo, peer, { onlyHeads })).missing);
}

/** The changesets that a push to `destination` would send, in ascending order. */
export function outgoingRevs(repo: Repository, destination?: ByteString): Rev[] {
  const revs = [...pushPaths(repo.ui, destination ? [destination] : [])].flatMap((path) => {
    using peer = openPeerOf(repo, path.pushLocation);
    return missingOn(repo, peer, path);
  });
  return [...new Set(revs)].sort((a, b) => a - b);
}

/** Our revision for what `id` names in `source`; `.` is the branch of the working parent. */
export function remoteRev(repo: Repository, id: ByteString, source?: ByteString): Rev | undefined {
  const { ui } = repo;
  const key = id === "."
    ? ui.encoding.toLocal(repo.changeset(repo.workingParents()[0]).branch)
    : id;
  using peer = openPeerOf(repo, onePullPath("remote", ui, source || "default").location);
  return repo.findRev(peer.lookup(key));
}

/** How the repository stands to its default paths: `(synced)`, or what there is to exchange. */
export function remoteSummary(repo: Repository): ByteString {
  const { ui } = repo;
  const source = onePullPath("summary", ui, "default");
  using origin = openPeerOf(repo, source.location);
  const heads = branchRevisions(repo, origin, source.branch).revs?.map((name) =>
    origin.lookup(name)
  );
  const { anyIncoming } = silently(repo, () => findIncoming(repo, origin, { heads }));

  const target = ui.config.get("paths", "default-push") || ui.config.get("paths", "default")
    ? onePushPath("summary", ui)
    : source;
  using second = target.pushLocation === source.location
    ? undefined
    : openPeerOf(repo, target.pushLocation);
  const destination = second ?? origin;
  const outgoing = missingOn(repo, destination, target).length;
  const differences = compareBookmarks(
    repo,
    destination.listKeys("bookmarks"),
    localBookmarks(repo),
  );
  const [theirs, ours] = ["added", "deleted"]
    .map((kind) => differences.filter(({ relation }) => relation === kind).length);
  return [
    anyIncoming && "1 or more incoming",
    outgoing && `${outgoing} outgoing`,
    theirs && `${theirs} incoming bookmarks`,
    ours && `${ours} outgoing bookmarks`,
  ].filter(Boolean).join(", ") || "(synced)";
}
