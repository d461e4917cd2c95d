import assert from "node:assert/strict";
import fc from "fast-check";
import { ancestors, type Dag, headsOf } from "../../repository/dag.ts";
import { Partition } from "./partition.ts";
import { takeSample } from "./sample.ts";

/** Returns the common heads, and the number of questions that it took to find them. */
function discover(dag: Dag, theirs: ReadonlySet<number>, size: number): [number[], number] {
  const partition = new Partition(dag, Array.from({ length: dag.length }, (_, rev) => rev));
  let rounds = 0;
  while (partition.undecided.length > 0) {
    const options = { size, bothEnds: rounds++ > 0, elastic: false, randomize: true };
    const sample = takeSample(dag, partition.undecided, options);
    assert.ok(sample.length > 0 && sample.length <= size);
    partition.learn(sample, sample.map((rev) => theirs.has(rev)));
  }
  return [partition.commonHeads(), rounds];
}

Deno.test("sampling finds exactly the common heads of any history", () => {
  const shape = fc.array(fc.tuple(fc.nat(5), fc.nat(40), fc.nat(20)), {
    minLength: 1,
    size: "large",
  });
  fc.assert(fc.property(shape, (steps) => {
    const parent = (side: number) => (rev: number): number =>
      Math.max(-1, rev - 1 - steps[rev][side]);
    const dag = { length: steps.length, p1: parent(0), p2: parent(1) };
    const theirs = ancestors(dag, steps.flatMap((step, rev) => step[2] === 0 ? [rev] : []));
    assert.deepEqual(discover(dag, new Set(theirs), 3)[0], headsOf(dag, theirs));
  }));
});

Deno.test("a line of 200,000 changesets takes only a few round trips", () => {
  const dag = { length: 200_000, p1: (rev: number) => rev - 1, p2: () => -1 };
  const [heads, rounds] = discover(dag, new Set(ancestors(dag, [123_456])), 200);
  assert.deepEqual(heads, [123_456]);
  assert.ok(rounds <= 6, `${rounds} round trips`);
});
