/** A served repository's answers to the questions of discovery. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_NODE, NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import type { Arguments, BranchMap } from "../../formats/wire/values.ts";
import { lookupSymbol, UnknownRevision } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { nodesOf } from "../graph.ts";
import type { Segment } from "../peer/peer.ts";

/** A secret changeset is as unknown as one that is not there. */
export function servedRev(repo: Repository, node: Node): Rev {
  const rev = node === NULL_NODE ? NULL_REV : repo.findRev(node);
  if (rev === undefined) throw new UnknownRevision(node);
  return rev;
}

export function branchMapOf(repo: Repository): BranchMap {
  return new Map(
    Array.from(repo.branches.names(), (name) => [
      name,
      nodesOf(repo, repo.branches.heads(name, { closed: true })),
    ]),
  );
}

/** The key is in the local encoding. */
export function lookupNode(repo: Repository, key: ByteString): Node {
  const rev = lookupSymbol(repo, key);
  if (rev === WORKING_REV) throw new UnknownRevision(key);
  return repo.changelog.node(rev);
}

/** From each head down to the nearest merge or root; no heads means the tip. */
export function segmentsBelow(repo: Repository, heads: readonly Node[]): Segment[] {
  const { changelog } = repo;
  return (heads.length > 0 ? heads : [changelog.node(repo.tipRev)]).map((head) => {
    let rev = servedRev(repo, head);
    if (rev === NULL_REV) return [NULL_NODE, NULL_NODE, NULL_NODE, NULL_NODE];
    while (changelog.p1(rev) !== NULL_REV && changelog.p2(rev) === NULL_REV) {
      rev = changelog.p1(rev);
    }
    return [head, changelog.node(rev), ...changelog.parentNodes(rev)];
  });
}

/** The first-parent ancestors of `top` at distances 1, 2, 4…, until `bottom` or a root. */
export function marksBetween(repo: Repository, top: Node, bottom: Node): Node[] {
  if (top === bottom) return [];
  const { changelog } = repo;
  const end = repo.findRev(bottom);
  const marks: Node[] = [];
  let distance = 0;
  for (let rev = servedRev(repo, top); rev !== end && rev !== NULL_REV; rev = changelog.p1(rev)) {
    if (distance++ === 2 ** marks.length) marks.push(changelog.node(rev));
  }
  return marks;
}

/** The answer of `debugwireargs`, which shows that arguments arrive whole. */
export function echoArguments(args: Arguments): ByteString {
  return ["one", "two", "three", "four", "five"].map((name) => args.get(name) ?? "None").join(" ");
}
