/**
 * The shortest edit between two sequences, by the linear-space method of Myers, "An O(ND)
 * Difference Algorithm and Its Variations" (1986): search from both corners of the edit graph until
 * the searches meet, then solve both halves. Past a cost limit it settles for a good cut.
 */
import type { Block } from "../../../formats/delta/blocks.ts";

/** A search that has spent more edits than this may cut at the end of a long run. */
const PATIENCE = 256;
const LONG_RUN = 20;
const UNREACHED = -(2 ** 30);

/** A power of two near the square root, which is how xdiff scales its limits. */
export function roughRoot(value: number): number {
  return 2 ** Math.ceil((32 - Math.clz32(value)) / 2);
}

/** A point of the edit graph, counted from the corner where a search began. */
interface Point {
  readonly x: number;
  readonly y: number;
}

/** The furthest point on each diagonal `x - y` that one search reaches at its present cost. */
class Frontier {
  #low = 0;
  #high = 0;
  sawLongRun = false;
  readonly #width: number;
  readonly #height: number;
  readonly #furthest: Int32Array;

  constructor(
    readonly a: Int32Array,
    readonly b: Int32Array,
    readonly region: Block,
    readonly forward: boolean,
  ) {
    this.#width = region.a2 - region.a1;
    this.#height = region.b2 - region.b1;
    this.#furthest = new Int32Array(this.#width + this.#height + 3).fill(UNREACHED);
    this.#furthest[this.#height + 1] = 0;
  }

  #reach(diagonal: number): number {
    return this.#furthest[diagonal + this.#height + 1];
  }

  #equalAt(x: number, y: number): boolean {
    const { a, b, region } = this;
    return this.forward
      ? a[region.a1 + x] === b[region.b1 + y]
      : a[region.a2 - 1 - x] === b[region.b2 - 1 - y];
  }

  /** Both searches visit diagonals from the graph's top right to its bottom left. */
  #diagonal(index: number): number {
    return this.forward ? this.#high - 2 * index : this.#low + 2 * index;
  }

  get #size(): number {
    return (this.#high - this.#low) / 2 + 1;
  }

  #points(): Point[] {
    return Array.from({ length: this.#size }, (_, index) => {
      const diagonal = this.#diagonal(index), x = this.#reach(diagonal);
      return { x, y: x - diagonal };
    });
  }

  /** Spends one more edit. Returns the point at which this search meets `other`, if it does. */
  advance(other: Frontier | undefined): Point | undefined {
    const width = this.#width, height = this.#height;
    this.#low += this.#low > -height ? -1 : 1;
    this.#high += this.#high < width ? 1 : -1;
    this.sawLongRun = false;
    for (let index = 0; index < this.#size; index++) {
      const diagonal = this.#diagonal(index);
      const start = Math.max(this.#reach(diagonal - 1) + 1, this.#reach(diagonal + 1));
      let x = start;
      while (x < width && x - diagonal < height && this.#equalAt(x, x - diagonal)) x++;
      if (x - start > LONG_RUN) this.sawLongRun = true;
      this.#furthest[diagonal + height + 1] = x;
      const mirrored = width - height - diagonal;
      if (other && other.#low <= mirrored && mirrored <= other.#high) {
        if (x + other.#reach(mirrored) >= width) return { x, y: x - diagonal };
      }
    }
  }

  /** The point that has come furthest for its cost and ends a long run, if any is worth a cut. */
  promising(cost: number): Point | undefined {
    let best: Point | undefined, bestProgress = 4 * cost;
    for (const { x, y } of this.#points()) {
      const progress = 2 * Math.min(x, y);
      if (progress <= bestProgress || progress < 2 * LONG_RUN) continue;
      if (x >= this.#width || y >= this.#height) continue;
      let run = 0;
      while (run < LONG_RUN && this.#equalAt(x - 1 - run, y - 1 - run)) run++;
      if (run < LONG_RUN) continue;
      best = { x, y };
      bestProgress = progress;
    }
    return best;
  }

  /** The point inside the graph that is furthest from the corner. */
  leading(): Point {
    return this.#points().map(({ x, y }) => {
      const excess = Math.max(0, x - this.#width, y - this.#height);
      return { x: x - excess, y: y - excess };
    }).reduce((best, point) => point.x + point.y > best.x + best.y ? point : best);
  }
}

interface Task extends Block {
  /** Whether the region's cost is known to be low, so that no limit applies. */
  readonly exact: boolean;
}

function cutAt(task: Task, search: Frontier, { x, y }: Point, met: boolean): Task[] {
  const a = search.forward ? task.a1 + x : task.a2 - x;
  const b = search.forward ? task.b1 + y : task.b2 - y;
  return [
    { a1: task.a1, a2: a, b1: task.b1, b2: b, exact: met || search.forward },
    { a1: a, a2: task.a2, b1: b, b2: task.b2, exact: met || !search.forward },
  ];
}

function halve(a: Int32Array, b: Int32Array, task: Task, costLimit: number): Task[] {
  const down = new Frontier(a, b, task, true), up = new Frontier(a, b, task, false);
  const odd = (task.a2 - task.a1 + task.b2 - task.b1) % 2 === 1;
  for (let cost = 1;; cost++) {
    for (const [search, other] of [[down, odd ? up : undefined], [up, odd ? undefined : down]]) {
      const meeting = search!.advance(other);
      if (meeting) return cutAt(task, search!, meeting, true);
    }
    if (task.exact) continue;
    if (cost > PATIENCE && (down.sawLongRun || up.sawLongRun)) {
      for (const search of [down, up]) {
        const point = search.promising(cost);
        if (point) return cutAt(task, search, point, false);
      }
    }
    if (cost >= costLimit) {
      const top = down.leading(), bottom = up.leading();
      return top.x + top.y > bottom.x + bottom.y
        ? cutAt(task, down, top, false)
        : cutAt(task, up, bottom, false);
    }
  }
}

/** A region without the equal elements at its two ends. */
export function withoutEqualEnds(a: Int32Array, b: Int32Array, { a1, a2, b1, b2 }: Block): Block {
  for (; a1 < a2 && b1 < b2 && a[a1] === b[b1]; a1++) b1++;
  for (; a1 < a2 && b1 < b2 && a[a2 - 1] === b[b2 - 1]; a2--) b2--;
  return { a1, a2, b1, b2 };
}

/** For each element of either sequence, 1 if the edit removes or adds it. */
export function shortestEdit(a: Int32Array, b: Int32Array): [Uint8Array, Uint8Array] {
  const removed = new Uint8Array(a.length), added = new Uint8Array(b.length);
  const costLimit = Math.max(PATIENCE, roughRoot(a.length + b.length + 3));
  const tasks: Task[] = [{ a1: 0, a2: a.length, b1: 0, b2: b.length, exact: false }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const core = withoutEqualEnds(a, b, task);
    if (core.a1 < core.a2 && core.b1 < core.b2) {
      tasks.push(...halve(a, b, { ...core, exact: task.exact }, costLimit));
    } else {
      removed.fill(1, core.a1, core.a2);
      added.fill(1, core.b1, core.b2);
    }
  }
  return [removed, added];
}
