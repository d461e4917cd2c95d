import type { Node, Rev } from "../../formats/node.ts";
import { missingRevs } from "../../repository/dag.ts";
import { SECRET } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import type { Outgoing as Changes } from "../changegroup/outgoing.ts";
import { independentHeads, knownRevs, nodesOf } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import type { Incoming } from "./comparison.ts";
import { findIncoming } from "./incoming.ts";

export interface Outgoing extends Changes {
  /** The changesets that stay behind because they are secret. */
  readonly excluded: Node[];
}

export interface OutgoingOptions {
  /** Only the ancestors of these are to go; by default everything. */
  readonly onlyHeads?: readonly Node[];
  readonly force?: boolean;
  /** The result of a discovery that has already been made. */
  readonly incoming?: Incoming;
}

/** The changesets that we have and the peer lacks. */
export function findOutgoing(
  repo: Repository,
  peer: Peer,
  options: OutgoingOptions = {},
): Outgoing {
  const onlyHeads = options.onlyHeads?.length ? options.onlyHeads : undefined;
  const { common } = options.incoming ??
    findIncoming(repo, peer, { force: options.force, localHeads: onlyHeads });
  const isSecret = (rev: Rev): boolean => repo.phases.phase(rev) >= SECRET;
  const wanted = onlyHeads === undefined ? repo.headRevs() : knownRevs(repo, onlyHeads);
  const lacking = missingRevs(repo.changelog, knownRevs(repo, common), wanted);
  const missing = lacking.filter((rev) => !isSecret(rev));

  let excluded = lacking.filter(isSecret);
  let heads = onlyHeads ?? repo.served().heads();
  if (onlyHeads === undefined && repo.phases.hasSecret()) {
    excluded = Array.from(repo.revs()).filter(isSecret);
  } else if (excluded.length > 0) {
    const withheld = new Set(excluded);
    const frontier = [...wanted, ...excluded.flatMap((rev) => repo.changelog.parentRevs(rev))];
    heads = nodesOf(repo, independentHeads(repo, frontier.filter((rev) => !withheld.has(rev))));
  }
  return {
    commonHeads: common,
    heads,
    missing: nodesOf(repo, missing),
    excluded: nodesOf(repo, excluded),
  };
}

export function reportNothingOutgoing(ui: Ui, { excluded }: Outgoing): void {
  const note = excluded.length > 0 ? ` (ignored ${excluded.length} secret changesets)` : "";
  ui.status(`no changes found${note}\n`);
}
