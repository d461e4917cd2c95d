/** Works out what a push has to change on the peer, before anything is sent. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node, Rev } from "../../formats/node.ts";
import { AncestorSet, headsOf, revsBetween } from "../../repository/dag.ts";
import { PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { type BookmarkExport, bookmarksToExport } from "../bookmarks/export.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { findIncoming } from "../discovery/incoming.ts";
import { findOutgoing, type Outgoing } from "../discovery/outgoing.ts";
import { knownRevs } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import { readRemotePhases, type RemotePhases } from "../remote_phases.ts";

export interface PushOptions {
  /** Only the ancestors of these are pushed; by default everything. */
  readonly heads?: readonly Node[];
  readonly force?: boolean;
  readonly newBranch?: boolean;
  readonly bookmarks?: readonly ByteString[];
  /** Whether to make the pushed changesets public, even on a peer that does not publish. */
  readonly publish?: boolean;
  /** `KEY=value` pairs for the server's hooks. */
  readonly variables?: readonly ByteString[];
}

/** Where a push leaves the two repositories. */
export interface Outlook {
  /** The heads of the pushed history that both then have. */
  readonly sharedHeads: readonly Rev[];
  /** The heads that then have to become public on the peer. */
  readonly toPublish: readonly Rev[];
}

export interface PushPlan {
  readonly repo: Repository;
  readonly peer: Peer;
  readonly options: PushOptions;
  readonly incoming: Incoming;
  readonly outgoing: Outgoing;
  readonly remotePhases: RemotePhases;
  readonly withChangesets: Outlook;
  /** For when no changesets were sent, or the peer refused them. */
  readonly withoutChangesets: Outlook;
  readonly bookmarks: BookmarkExport;
}

/** The heads of what the peer already has of the history being pushed. */
function alreadyShared(repo: Repository, outgoing: Outgoing, heads?: readonly Node[]): Rev[] {
  const commonHeads = knownRevs(repo, outgoing.commonHeads);
  if (heads === undefined) return commonHeads;
  const { changelog } = repo;
  const common = new AncestorSet(changelog, commonHeads);
  const bases = new Set(
    knownRevs(repo, outgoing.missing).flatMap((rev) => changelog.parentRevs(rev)),
  );
  return [
    ...knownRevs(repo, heads).filter((rev) => common.has(rev)),
    ...commonHeads.filter((rev) => bases.has(rev)),
  ];
}

export function planPush(repo: Repository, peer: Peer, options: PushOptions): PushPlan {
  const { heads, force } = options;
  const incoming = findIncoming(repo, peer, { force, localHeads: heads });
  const outgoing = findOutgoing(repo, peer, { onlyHeads: heads, incoming });

  const before = alreadyShared(repo, outgoing, heads);
  const after = knownRevs(repo, outgoing.heads);
  const remotePhases = readRemotePhases(repo, peer.listKeys("phases"), before);
  const { draftRoots, publishing } = remotePhases;
  const isPublic = (rev: Rev): boolean => repo.phases.phase(rev) === PUBLIC;
  const publicAbove = (roots: readonly Rev[], tops: readonly Rev[]): Rev[] => {
    const draftThere = revsBetween(repo.changelog, roots, tops);
    return headsOf(repo.changelog, publishing ? draftThere : draftThere.filter(isPublic));
  };
  const withoutChangesets = { sharedHeads: before, toPublish: publicAbove(draftRoots, before) };
  let toPublish = withoutChangesets.toPublish;
  if (options.publish && !publishing) {
    const draftThere = new Set(revsBetween(repo.changelog, draftRoots, after));
    toPublish = after.filter((rev) => !isPublic(rev) || draftThere.has(rev));
  } else if (outgoing.missing.length > 0) {
    toPublish = publicAbove([...draftRoots, ...knownRevs(repo, outgoing.missing)], after);
  }

  repo.ui.debug("checking for updated bookmarks\n");
  const remoteBookmarks = peer.listKeys("bookmarks");
  const requested = (options.bookmarks ?? []).map((name) => repo.bookmarks.expandName(name));
  return {
    repo,
    peer,
    options,
    incoming,
    outgoing,
    remotePhases,
    withChangesets: { sharedHeads: after, toPublish },
    withoutChangesets,
    bookmarks: bookmarksToExport(repo, remoteBookmarks, requested, heads),
  };
}
