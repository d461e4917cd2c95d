import assert from "node:assert/strict";
import fc from "fast-check";
import { ancestors, commonAncestorHeads, type Dag, missingRevs, revsBetween } from "./dag.ts";

Deno.test("graph walks agree with sets of ancestors built by definition", () => {
  const shapes = fc.array(fc.tuple(fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 25,
    size: "max",
  });
  const property = fc.property(shapes, fc.nat(), fc.nat(), fc.nat(), (shape, ...picks) => {
    const parent = (rev: number, which: number) => shape[rev][which] % (rev + 1) - 1;
    const dag: Dag = {
      length: shape.length,
      p1: (rev) => parent(rev, 0),
      p2: (rev) => parent(rev, 1),
    };
    const all = [...shape.keys()];
    const below: Set<number>[] = [];
    for (const rev of all) {
      below.push(new Set([rev, ...below[dag.p1(rev)] ?? [], ...below[dag.p2(rev)] ?? []]));
    }
    const [a, b, c] = picks.map((pick) => pick % dag.length);
    assert.deepEqual(ancestors(dag, [a]), all.filter((rev) => below[a].has(rev)));
    assert.deepEqual(
      missingRevs(dag, [a], [b]),
      all.filter((rev) => below[b].has(rev) && !below[a].has(rev)),
    );
    assert.deepEqual(
      revsBetween(dag, [a], [b]),
      all.filter((rev) => below[b].has(rev) && below[rev].has(a)),
    );
    const shared = all.filter((rev) => [a, b, c].every((each) => below[each].has(rev)));
    const heads = shared.filter((rev) =>
      !shared.some((other) => other !== rev && below[other].has(rev))
    );
    assert.deepEqual(commonAncestorHeads(dag, [a, b, c]), heads);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
