import { type Node, NULL_NODE } from "../../formats/node.ts";
import { headsOf, missingRevs, revsBetween } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { knownRevs, nodesOf } from "../graph.ts";

/** What a changegroup is to hold: the ancestors of `heads` that are not those of `commonHeads`. */
export interface Outgoing {
  readonly commonHeads: readonly Node[];
  readonly heads: readonly Node[];
  /** In the order of their revisions. */
  readonly missing: readonly Node[];
}

export function outgoingBetween(
  repo: Repository,
  common: readonly Node[],
  heads: readonly Node[],
): Outgoing {
  const { changelog } = repo;
  const headRevs = heads.filter((node) => node !== NULL_NODE).map((node) => changelog.rev(node));
  const missing = missingRevs(changelog, knownRevs(repo.unfiltered(), common), headRevs);
  return { commonHeads: common, heads, missing: nodesOf(repo, missing) };
}

/** For a receiver that has the parents of `roots`: all that lies between them and `heads`. */
export function outgoingFromRoots(
  repo: Repository,
  roots: readonly Node[],
  heads: readonly Node[],
): Outgoing {
  const { changelog } = repo;
  if (roots.length === 0 || roots.includes(NULL_NODE)) return outgoingBetween(repo, [], heads);
  const rootRevs = roots.map((node) => changelog.rev(node));
  const headRevs = heads.filter((node) => node !== NULL_NODE).map((node) => changelog.rev(node));
  const included = new Set(revsBetween(changelog, rootRevs, headRevs));
  const parents = new Set(rootRevs.flatMap((rev) => changelog.parentRevs(rev)));
  const common = nodesOf(repo, [...parents.difference(included)]);
  return outgoingBetween(repo, common, nodesOf(repo, headsOf(changelog, included)));
}
