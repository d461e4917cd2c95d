/** What the marks of a bisection say or imply about each revision. */
import type { Rev } from "../../formats/node.ts";
import { readBisectMarks } from "../../repository/bisect_state.ts";
import { ancestors, descendants, revsBetween } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";

/** The sets by the names that the `bisect()` revset gives them. */
export function bisectionSets(repo: Repository): ReadonlyMap<string, ReadonlySet<Rev>> {
  const marks = readBisectMarks(repo), { good, bad, skip } = marks;
  const dag = repo.changelog;
  const goodToBad = revsBetween(dag, good, bad);
  const goodFirst = goodToBad.length > 0;
  const range = new Set([...goodToBad, ...revsBetween(dag, bad, good)]);
  const goods = (goodFirst ? ancestors : descendants)(dag, good);
  const bads = (goodFirst ? descendants : ancestors)(dag, bad);
  const pruned = new Set([...goods, ...bads, ...skip]);
  const oneSided = new Set(ancestors(dag, good)).symmetricDifference(new Set(ancestors(dag, bad)));
  const derived = { untested: range.difference(pruned), ignored: oneSided.difference(range) };
  return new Map(
    Object.entries({ ...marks, range, goods, bads, pruned, ...derived })
      .map(([name, revs]) => [name, new Set(revs)]),
  );
}

/** The label of each set for the `bisect` keyword; a later one replaces an earlier one. */
const LABELS = {
  bads: "bad (implicit)",
  goods: "good (implicit)",
  ignored: "ignored",
  untested: "untested",
  current: "untested",
  skip: "skipped",
  bad: "bad",
  good: "good",
};

export function bisectionLabels(repo: Repository): ReadonlyMap<Rev, string> {
  const sets = bisectionSets(repo);
  return new Map(
    Object.entries(LABELS).flatMap(([name, label]) =>
      Array.from(sets.get(name)!, (rev) => [rev, label] as const)
    ),
  );
}
