/**
 * Questions about a revision graph. Results are in ascending order and never hold the null
 * revision; a revision counts as its own ancestor and descendant.
 */
import { type Node, NULL_REV, type Rev } from "../formats/node.ts";

/** Revisions from 0 to `length - 1`, each numbered above its parents. */
export interface Dag {
  readonly length: number;
  p1(rev: Rev): Rev;
  p2(rev: Rev): Rev;
}

function ascending(revs: Iterable<Rev>): Rev[] {
  return [...new Set(revs)].filter((rev) => rev !== NULL_REV).sort((a, b) => a - b);
}

/** Membership among the ancestors of some revisions, walking no further down than it is asked. */
export class AncestorSet {
  readonly #marks: Uint8Array;
  #next: Rev;

  constructor(private readonly dag: Dag, revs: Iterable<Rev>) {
    const starts = ascending(revs);
    this.#next = starts.at(-1) ?? NULL_REV;
    this.#marks = new Uint8Array(this.#next + 2);
    for (const rev of starts) this.#marks[rev + 1] = 1;
  }

  has(rev: Rev): boolean {
    const marks = this.#marks;
    if (rev < 0) return false;
    for (; this.#next > rev; this.#next--) {
      if (marks[this.#next + 1] === 0) continue;
      marks[this.dag.p1(this.#next) + 1] = 1;
      marks[this.dag.p2(this.#next) + 1] = 1;
    }
    return marks[rev + 1] === 1;
  }
}

export function ancestors(dag: Dag, revs: Iterable<Rev>, stopRev: Rev = 0): Rev[] {
  const starts = ascending(revs);
  const set = new AncestorSet(dag, starts);
  const found: Rev[] = [];
  for (let rev = starts.at(-1) ?? NULL_REV; rev >= Math.max(stopRev, 0); rev--) {
    if (set.has(rev)) found.push(rev);
  }
  return found.reverse();
}

/** Everything descends from the null revision. */
export function descendants(dag: Dag, revs: Iterable<Rev>): Rev[] {
  const marks = new Uint8Array(dag.length + 1);
  let first = dag.length;
  for (const rev of revs) {
    if (rev === NULL_REV) return Array.from({ length: dag.length }, (_, index) => index);
    marks[rev + 1] = 1;
    first = Math.min(first, rev);
  }
  const found: Rev[] = [];
  for (let rev = first; rev < dag.length; rev++) {
    marks[rev + 1] |= marks[dag.p1(rev) + 1] | marks[dag.p2(rev) + 1];
    if (marks[rev + 1]) found.push(rev);
  }
  return found;
}

export function isAncestor(dag: Dag, ancestor: Rev, descendant: Rev): boolean {
  if (ancestor === NULL_REV || ancestor === descendant) return true;
  if (ancestor > descendant) return false;
  return dag.p1(descendant) === ancestor || new AncestorSet(dag, [descendant]).has(ancestor);
}

/** The common ancestors of all `revs` that have no other common ancestor as a descendant. */
export function commonAncestorHeads(dag: Dag, revs: Iterable<Rev>): Rev[] {
  const [first, ...others] = revs;
  if (first === undefined || first === NULL_REV) return [];
  return others.reduce((heads, rev) => meetingPoints(dag, heads, rev), [first]);
}

function meetingPoints(dag: Dag, left: readonly Rev[], right: Rev): Rev[] {
  const LEFT = 1, RIGHT = 2, BOTH = LEFT | RIGHT, BELOW_COMMON = 4;
  if (right === NULL_REV || left.length === 0) return [];
  const open = new Map<Rev, number>(left.map((rev) => [rev, LEFT]));
  open.set(right, RIGHT | (open.get(right) ?? 0));
  let undecided = open.size;
  const found: Rev[] = [];
  for (let rev = Math.max(right, left.at(-1)!); undecided > 0; rev--) {
    let mark = open.get(rev);
    if (mark === undefined) continue;
    open.delete(rev);
    if (mark < BELOW_COMMON) undecided--;
    if (mark === BOTH) {
      found.push(rev);
      mark |= BELOW_COMMON;
    }
    for (const parent of [dag.p1(rev), dag.p2(rev)]) {
      if (parent === NULL_REV) continue;
      const old = open.get(parent) ?? 0;
      open.set(parent, old | mark);
      if (old !== 0 && old < BELOW_COMMON) undecided--;
      if ((old | mark) < BELOW_COMMON) undecided++;
    }
  }
  return found.reverse();
}

/** The one ancestor a merge uses: the head furthest from a root, then the lowest node. */
export function commonAncestor(dag: Dag & { node(rev: Rev): Node }, a: Rev, b: Rev): Rev {
  const heads = commonAncestorHeads(dag, [a, b]);
  if (heads.length < 2) return heads[0] ?? NULL_REV;
  const depths = new Int32Array(heads.at(-1)! + 2);
  for (let rev = 0; rev + 1 < depths.length; rev++) {
    depths[rev + 1] = Math.max(depths[dag.p1(rev) + 1], depths[dag.p2(rev) + 1]) + 1;
  }
  return heads.reduce((best, rev) => {
    const deeper = depths[rev + 1] - depths[best + 1];
    return deeper > 0 || (deeper === 0 && dag.node(rev) < dag.node(best)) ? rev : best;
  });
}

/** The ancestors of `heads` that are not ancestors of `common`. */
export function missingRevs(dag: Dag, common: Iterable<Rev>, heads: Iterable<Rev>): Rev[] {
  const known = new AncestorSet(dag, common);
  const starts = ascending(heads);
  const wanted = new Set(starts);
  const found: Rev[] = [];
  for (let rev = starts.at(-1) ?? NULL_REV; wanted.size > 0; rev--) {
    if (!wanted.delete(rev) || known.has(rev)) continue;
    found.push(rev);
    wanted.add(dag.p1(rev)).add(dag.p2(rev)).delete(NULL_REV);
  }
  return found.reverse();
}

/** The members of `revs` that have no child among them. */
export function headsOf(dag: Dag, revs: Iterable<Rev>): Rev[] {
  const members = ascending(revs);
  const heads = new Set(members);
  for (const rev of members) {
    heads.delete(dag.p1(rev));
    heads.delete(dag.p2(rev));
  }
  return [...heads];
}

/** The members of `revs` that have no parent among them. */
export function rootsOf(dag: Dag, revs: Iterable<Rev>): Rev[] {
  const members = new Set(ascending(revs));
  return [...members].filter((rev) => !members.has(dag.p1(rev)) && !members.has(dag.p2(rev)));
}

/** The heads of the whole graph, or of the part of it that `includes` accepts. */
export function graphHeads(dag: Dag, includes?: (rev: Rev) => boolean): Rev[] {
  const hasChild = new Uint8Array(dag.length + 1);
  const heads: Rev[] = [];
  for (let rev = dag.length - 1; rev >= 0; rev--) {
    if (includes && !includes(rev)) continue;
    if (!hasChild[rev + 1]) heads.push(rev);
    hasChild[dag.p1(rev) + 1] = hasChild[dag.p2(rev) + 1] = 1;
  }
  return heads.reverse();
}

/** The descendants of `roots` that are ancestors of `heads`. */
export function revsBetween(dag: Dag, roots: Iterable<Rev>, heads: Iterable<Rev>): Rev[] {
  const below = new AncestorSet(dag, heads);
  return descendants(dag, roots).filter((rev) => below.has(rev));
}
