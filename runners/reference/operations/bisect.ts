/** The search for the changeset at which history turns from good to bad, or from bad to good. */
import { Abort } from "../formats/errors.ts";
import type { Rev } from "../formats/node.ts";
import type { BisectMarks } from "../repository/bisect_state.ts";
import type { Changeset } from "../repository/changeset.ts";
import { ancestors, AncestorSet, revsBetween } from "../repository/dag.ts";
import type { Repository } from "../repository/repository.ts";

export interface Bisection {
  /** The mark of the newer end. */
  readonly sought: "good" | "bad";
  /** Ascending: the changesets that may be the first with that mark. */
  readonly suspects: readonly Rev[];
  /** The one to test next; undefined once no test can tell more. */
  readonly next: Rev | undefined;
}

/** The changesets after the `older` ones that lead to the earliest of the `newer` ones. */
function suspectsBetween(repo: Repository, older: readonly Rev[], newer: readonly Rev[]): Rev[] {
  const cleared = new AncestorSet(repo.changelog, older);
  const earliest = newer.reduce((a, b) => Math.min(a, b));
  return revsBetween(repo.changelog, older, [earliest]).filter((rev) => !cleared.has(rev));
}

/** The oldest of the testable suspects whose worse outcome rules out the most. */
function bestTest(repo: Repository, suspects: readonly Rev[], skipped: Set<Rev>): Rev | undefined {
  const dag = repo.changelog;
  /** For each suspect so far, the number of suspects among it and its ancestors. */
  const reach = new Map<Rev, number>();
  let best: Rev | undefined, bestGain = 0;
  for (const rev of suspects) {
    const parents = [dag.p1(rev), dag.p2(rev)].filter((parent) => reach.has(parent));
    const count = 1 +
      (parents.length < 2
        ? reach.get(parents[0]) ?? 0
        : ancestors(dag, parents, suspects[0]).filter((each) => reach.has(each)).length);
    reach.set(rev, count);
    const gain = Math.min(count, suspects.length - count);
    if (gain > bestGain && !skipped.has(rev)) [best, bestGain] = [rev, gain];
    if (bestGain === suspects.length >> 1) break;
  }
  return best;
}

export function bisect(repo: Repository, marks: BisectMarks): Bisection {
  const { good, bad } = marks;
  const lacking = (["good", "bad"] as const).find((kind) => marks[kind].length === 0);
  if (lacking) throw new Abort(`cannot bisect (no known ${lacking} revisions)`, { kind: "state" });
  for (const [sought, older] of [["bad", good], ["good", bad]] as const) {
    const suspects = suspectsBetween(repo, older, marks[sought]);
    if (suspects.length === 0) continue;
    return { sought, suspects, next: bestTest(repo, suspects, new Set(marks.skip)) };
  }
  if (good.length === 1 && bad.length === 1 && good[0] !== bad[0]) {
    throw new Abort("starting revisions are not directly related");
  }
  const { rev, short } = repo.changeset(good.reduce((a, b) => Math.min(a, b)));
  throw new Abort(`inconsistent state, ${rev}:${short} is good and bad`);
}

/** Where to go on if the search ended at a merge of which only one parent was tested. */
export function extensionPoint(
  repo: Repository,
  marks: BisectMarks,
  { sought, suspects, next }: Bisection,
): Changeset | undefined {
  const parents = repo.changeset(suspects[0]).parents();
  const tested = parents.filter(({ rev }) =>
    marks[sought === "bad" ? "good" : "bad"].includes(rev)
  );
  const isOpen = next === undefined && parents.length === 2 && tested.length === 1;
  return isOpen ? parents[0].ancestor(parents[1]) : undefined;
}
