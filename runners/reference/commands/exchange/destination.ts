/** Compares the repository with the destinations on a command line. */
import { findOutgoing, type Outgoing } from "../../exchange/discovery/outgoing.ts";
import { knownRevs, nodesOf } from "../../exchange/graph.ts";
import { pushPaths } from "../../exchange/paths.ts";
import { branchRevisions } from "../../exchange/peer/branch_revisions.ts";
import { openPeerOf, type PeerOptions } from "../../exchange/peer/open.ts";
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import type { RemotePath } from "../../system/remote_paths.ts";

export interface DestinationOptions extends PeerOptions {
  readonly rev: readonly ByteString[];
  readonly branch: readonly ByteString[];
  readonly force?: boolean;
}

/** The changesets that `--rev`, `--branch` and the path's `#fragment` name; undefined for all. */
export function selectedHeads(
  repo: Repository,
  path: RemotePath,
  options: DestinationOptions,
): Node[] | undefined {
  const { revs } = branchRevisions(repo, repo, path.branch, options.branch, options.rev);
  return revs && nodesOf(repo, selectRevs(repo, revs));
}

export function outgoingOnPath(
  repo: Repository,
  path: RemotePath,
  options: DestinationOptions,
): Outgoing {
  return outgoingUpTo(repo, path, selectedHeads(repo, path, options), options);
}

function outgoingUpTo(
  repo: Repository,
  path: RemotePath,
  onlyHeads: readonly Node[] | undefined,
  options: DestinationOptions,
): Outgoing {
  using peer = openPeerOf(repo, path.pushLocation, options);
  return findOutgoing(repo, peer, { onlyHeads, force: options.force });
}

/**
 * All that any of the destinations lacks of the ancestors of `revs`, or of everything. `heads` are
 * those asked for, secret or not: Mercurial's bundle goes on from what is lacking up to them.
 */
export function outgoingTo(
  repo: Repository,
  destinations: readonly ByteString[],
  options: PeerOptions & {
    revs: readonly Node[];
    branches: readonly ByteString[];
    force?: boolean;
  },
): Outgoing {
  const selection = { ...options, rev: options.revs, branch: options.branches };
  const each = Array.from(pushPaths(repo.ui, destinations), (path) => {
    const heads = selectedHeads(repo, path, selection);
    return { ...outgoingUpTo(repo, path, heads, selection), heads: heads ?? repo.heads() };
  });
  const union = (field: keyof Outgoing): Set<Node> => new Set(each.flatMap((one) => one[field]));
  const revs = knownRevs(repo, union("missing")).sort((a, b) => a - b);
  const parents = new Set(revs.flatMap((rev) => repo.changelog.parentRevs(rev)));
  return {
    missing: nodesOf(repo, revs),
    heads: [...union("heads")],
    commonHeads: nodesOf(repo, [...parents.difference(new Set(revs))]),
    excluded: [...union("excluded")],
  };
}
