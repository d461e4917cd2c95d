import { NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";

/**
 * What a revset selects: a list in its order, or a test, which stands for the revisions that
 * pass it in ascending order. A test is run only on the revisions that the rest leaves open.
 */
export type Selection = readonly Rev[] | ((rev: Rev) => boolean);

/** A computed revision. If it is null or the working directory, it counts only where that is named. */
export function single(found: Rev | undefined): Selection {
  if (found === NULL_REV || found === WORKING_REV) return (rev) => rev === found;
  return found === undefined ? [] : [found];
}

export function listOf(repo: Repository, selection: Selection): readonly Rev[] {
  return typeof selection === "function" ? Array.from(repo.revs()).filter(selection) : selection;
}

export function testOf(selection: Selection): (rev: Rev) => boolean {
  if (typeof selection === "function") return selection;
  const members = new Set(selection);
  return (rev) => members.has(rev);
}

export function ascending(revs: Iterable<Rev>): Rev[] {
  return Array.from(Int32Array.from(new Set(revs)).sort());
}

/** The members of both, in the order of the first. */
export function intersect(first: Selection, second: Selection): Selection {
  if (typeof first !== "function") return first.filter(testOf(second));
  if (typeof second !== "function") return ascending(second).filter(first);
  return (rev) => first(rev) && second(rev);
}

export function complement(selection: Selection): Selection {
  const test = testOf(selection);
  return (rev) => !test(rev);
}

/** The first `count` members from one end, in the selection's order; no more are tested. */
export function takeEnd(
  repo: Repository,
  selection: Selection,
  count: number,
  end: "first" | "last",
): Rev[] {
  const isTest = typeof selection === "function";
  const candidates = Array.from(isTest ? repo.revs() : selection);
  if (end === "last") candidates.reverse();
  const taken = candidates.values().filter((rev) => !isTest || selection(rev))
    .take(Math.min(count, candidates.length)).toArray();
  return end === "last" ? taken.reverse() : taken;
}
