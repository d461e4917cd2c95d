import type { ByteString } from "../../../formats/bytes.ts";
import { isNode, type Node, WORKING_NODE } from "../../../formats/node.ts";
import { shortestNodePrefix } from "../../../repository/lookup.ts";
import type { Repository } from "../../../repository/repository.ts";
import { selectRevs, snapshotAt } from "../../revset/select.ts";
import type { Scope } from "../scope.ts";

/** Text that does not identify exactly one changeset comes back as it is. */
export function shortestPrefix(scope: Scope, text: ByteString, least: number): ByteString {
  const repo = scope.requireRepo();
  const node = onlyMatch(repo, text);
  if (node === undefined) return text;
  const within = scope.templates.cached("shortest", () => lengthsWithinSubset(repo)).get(node);
  if (within === undefined) return shortestNodePrefix(repo, node, least);
  const isRevNumber = (prefix: string): boolean =>
    /^(0|[1-9]\d*)$/.test(prefix) && Number(prefix) < repo.length;
  let prefix = node.slice(0, Math.max(within, least));
  if (repo.ui.config.bool("experimental", "revisions.prefixhexnode")) {
    return isRevNumber(prefix) ? `x${prefix}` : prefix;
  }
  while (isRevNumber(prefix)) prefix = node.slice(0, prefix.length + 1);
  return prefix;
}

function onlyMatch(repo: Repository, text: ByteString): Node | undefined {
  if (isNode(text)) return text === WORKING_NODE || repo.hasNode(text) ? text : undefined;
  if (!/^[0-9a-f]{1,39}$/.test(text)) return undefined;
  const nodes = repo.changelog.matchPrefix(text);
  if (WORKING_NODE.startsWith(text)) nodes.push(WORKING_NODE);
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** The digits that tell each node of `revisions.disambiguatewithin` from the others in it. */
function lengthsWithinSubset(repo: Repository): ReadonlyMap<Node, number> {
  const subset = repo.ui.config.get("experimental", "revisions.disambiguatewithin");
  const nodes = subset
    ? selectRevs(repo, [subset]).map((rev) => snapshotAt(repo, rev).node).sort()
    : [];
  const distinct = (node: Node, other: Node = ""): number =>
    [...node].findIndex((digit, at) => digit !== other[at]) + 1;
  return new Map(nodes.map((node, at) => [
    node,
    Math.max(distinct(node, nodes[at - 1]), distinct(node, nodes[at + 1])),
  ]));
}
