/** What a peer's `phases` pushkey namespace says about our changesets. */
import type { ByteString } from "../formats/bytes.ts";
import { type Node, NULL_NODE, type Rev } from "../formats/node.ts";
import { revsBetween } from "../repository/dag.ts";
import { DRAFT, type Phase, PUBLIC } from "../repository/phases.ts";
import type { Repository } from "../repository/repository.ts";
import type { Transaction } from "../repository/transaction.ts";
import { independentHeads, knownRevs } from "./graph.ts";

export interface RemotePhases {
  /** Whether all that the peer has counts as public. */
  readonly publishing: boolean;
  /** The roots of the peer's draft changesets, as far as we have them. */
  readonly draftRoots: readonly Rev[];
  /** The heads of what is public on the peer. */
  readonly publicHeads: readonly Rev[];
}

/** Interprets `keys` for the ancestors of `sharedHeads`, which both repositories have. */
export function readRemotePhases(
  repo: Repository,
  keys: ReadonlyMap<ByteString, ByteString>,
  sharedHeads: readonly Rev[],
): RemotePhases {
  const roots: Node[] = [];
  for (const [node, phase] of keys) {
    if (node === "publishing") continue;
    if (phase === String(DRAFT)) roots.push(node);
    else if (phase !== String(PUBLIC)) {
      repo.ui.warn(`ignoring unexpected root from remote: ${phase} ${node}\n`);
    } else if (node !== NULL_NODE) {
      repo.ui.warn(`ignoring inconsistent public root from remote: ${node}\n`);
    }
  }
  const publishing = Boolean(keys.get("publishing"));
  const draftRoots = knownRevs(repo, roots);
  if (draftRoots.length === 0 || sharedHeads.length === 0) {
    return { publishing, draftRoots, publicHeads: sharedHeads };
  }
  const { changelog } = repo;
  const drafts = new Set([...draftRoots, ...revsBetween(changelog, draftRoots, sharedHeads)]);
  const frontier = [...sharedHeads, ...[...drafts].flatMap((rev) => changelog.parentRevs(rev))];
  const publicHeads = independentHeads(repo, frontier.filter((rev) => !drafts.has(rev)));
  return { publishing, draftRoots, publicHeads };
}

/** The moves that bring the ancestors of `sharedHeads` at least as far as they are on the peer. */
export function phaseMoves(
  remote: RemotePhases,
  sharedHeads: readonly Rev[],
): [Phase, readonly Rev[]][] {
  if (remote.publishing) return [[PUBLIC, sharedHeads]];
  return [[PUBLIC, remote.publicHeads], [DRAFT, sharedHeads]];
}

/** Makes those moves; `transaction` is called only if one of them changes something. */
export function adoptRemotePhases(
  repo: Repository,
  keys: ReadonlyMap<ByteString, ByteString>,
  sharedHeads: readonly Rev[],
  transaction: () => Transaction,
): void {
  for (const [phase, heads] of phaseMoves(readRemotePhases(repo, keys, sharedHeads), sharedHeads)) {
    const behind = heads.filter((rev) => repo.phases.phase(rev) > phase);
    if (behind.length > 0) repo.phases.advance(transaction(), phase, behind);
  }
}
