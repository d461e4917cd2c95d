/** Questions about history that exchange asks in nodes, of which some may be unknown here. */
import { type Node, NULL_NODE, type Rev } from "../formats/node.ts";
import { ancestors, headsOf } from "../repository/dag.ts";
import type { Repository } from "../repository/repository.ts";

/** The revisions of those nodes that are in the repository, without the null revision. */
export function knownRevs(repo: Repository, nodes: Iterable<Node>): Rev[] {
  const revs: Rev[] = [];
  for (const node of nodes) {
    const rev = node === NULL_NODE ? undefined : repo.findRev(node);
    if (rev !== undefined) revs.push(rev);
  }
  return revs;
}

/** Every repository has the null changeset. */
export function isKnown(repo: Repository, node: Node): boolean {
  return node === NULL_NODE || repo.hasNode(node);
}

export function nodesOf(repo: Repository, revs: readonly Rev[]): Node[] {
  return revs.map((rev) => repo.changelog.node(rev));
}

/** Whether a list of heads stands for no changesets at all. */
export function isOnlyNull(heads: readonly Node[]): boolean {
  return heads.length === 1 && heads[0] === NULL_NODE;
}

/** Those of `revs` that are not an ancestor of another of them. */
export function independentHeads(repo: Repository, revs: readonly Rev[]): Rev[] {
  if (revs.length < 2) return [...revs];
  const oldest = revs.reduce((a, b) => Math.min(a, b));
  return headsOf(repo.changelog, ancestors(repo.changelog, revs, oldest));
}
