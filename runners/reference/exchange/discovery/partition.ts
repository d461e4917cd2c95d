import { NULL_REV, type Rev } from "../../formats/node.ts";
import { ancestors, type Dag, headsOf } from "../../repository/dag.ts";

const IGNORED = 0;
const UNDECIDED = 1;
const COMMON = 2;
const MISSING = 3;

/**
 * What is known about which of our changesets a peer has. A peer that has a changeset has its
 * ancestors, and one that lacks it lacks its descendants, so each answer settles many.
 */
export class Partition {
  readonly #dag: Dag;
  readonly #states: Uint8Array;
  readonly #common: Rev[] = [];
  #undecided: readonly Rev[];

  /** Only the ancestors of `heads` are in question. */
  constructor(dag: Dag, heads: readonly Rev[]) {
    this.#dag = dag;
    this.#states = new Uint8Array(dag.length).fill(IGNORED);
    this.#undecided = ancestors(dag, heads);
    for (const rev of this.#undecided) this.#states[rev] = UNDECIDED;
  }

  /** In ascending order. */
  get undecided(): readonly Rev[] {
    return this.#undecided;
  }

  get hasCommon(): boolean {
    return this.#common.length > 0;
  }

  commonHeads(): Rev[] {
    return headsOf(this.#dag, this.#common.toSorted((a, b) => a - b));
  }

  /** Records, for each of `revs`, whether the peer has it. */
  learn(revs: readonly Rev[], known: readonly boolean[]): void {
    const states = this.#states;
    const dag = this.#dag;
    const pending = revs.filter((_, index) => known[index]);
    for (let rev = pending.pop(); rev !== undefined; rev = pending.pop()) {
      if (rev === NULL_REV || states[rev] === COMMON) continue;
      states[rev] = COMMON;
      this.#common.push(rev);
      pending.push(dag.p1(rev), dag.p2(rev));
    }
    for (const rev of revs) if (states[rev] === UNDECIDED) states[rev] = MISSING;
    this.#undecided = this.#undecided.filter((rev) => {
      if (states[rev] !== UNDECIDED) return false;
      if (states[dag.p1(rev)] !== MISSING && states[dag.p2(rev)] !== MISSING) return true;
      states[rev] = MISSING;
      return false;
    });
  }
}
