/** Finds the changesets that need no graft, as the destination has them or a copy of them. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

export function title({ rev, short }: Changeset): ByteString {
  return `${rev}:${short}`;
}

/** `candidate` and `present` stand for the same change; says how. */
function explain(candidate: Changeset, present: Changeset): ByteString {
  const { repo } = candidate;
  const origin = present.extra.get("source");
  if (origin === candidate.node) {
    return `revision ${title(candidate)} (already grafted to ${title(present)})`;
  }
  const subject = `already grafted revision ${title(candidate)}`;
  if (origin === undefined || candidate.extra.get("source") === present.node) {
    return `${subject} (was grafted from ${title(present)})`;
  }
  const shared = repo.hasNode(origin)
    ? `origin ${title(repo.changeset(origin))}`
    : `unknown origin ${shortNode(origin)}`;
  return `${subject} (${title(present)} also has ${shared})`;
}

function withoutCopies(repo: Repository, candidates: readonly Changeset[]): Changeset[] {
  repo.ui.debug("scanning for duplicate grafts\n");
  const wanted = new Map(candidates.map((candidate) => [candidate.node, candidate]));
  const byIdentity = new Map<Node, Changeset>();
  for (const candidate of candidates) {
    const origin = candidate.extra.get("source");
    byIdentity.set(candidate.node, candidate);
    if (origin) byIdentity.set(origin, candidate);
  }
  const revs = candidates.map(({ rev }) => rev).join(",");
  for (const rev of selectRevs(repo, [`only(., ancestor(${revs}))`])) {
    const present = repo.changeset(rev);
    const origin = present.extra.get("source") ?? "";
    const duplicate = wanted.get(origin) ?? byIdentity.get(origin) ?? byIdentity.get(present.node);
    if (duplicate && wanted.delete(duplicate.node)) {
      repo.ui.warn(`skipping ${explain(duplicate, present)}\n`);
    }
  }
  return [...wanted.values()];
}

/** Warns about each candidate that it leaves out. */
export function withoutDuplicates(repo: Repository, candidates: readonly Changeset[]): Changeset[] {
  const history = new AncestorSet(repo.changelog, [workingCopy(repo).p1().rev]);
  const { ancestors = [], rest } = Object.groupBy(
    candidates,
    ({ rev }) => history.has(rev) ? "ancestors" : "rest",
  );
  for (const ancestor of ancestors) repo.ui.warn(`skipping ancestor revision ${title(ancestor)}\n`);
  return rest ? withoutCopies(repo, rest) : [];
}
