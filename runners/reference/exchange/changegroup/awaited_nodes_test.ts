import assert from "node:assert/strict";
import { AwaitedNodes } from "./awaited_nodes.ts";

const nodeOf = (number: number) => number.toString(16).padStart(40, "e");

Deno.test("a node is awaited once, and only in its own revlog", () => {
  const awaited = new AwaitedNodes();
  awaited.add(0, nodeOf(1));
  awaited.add(1, nodeOf(1));
  awaited.add(1, nodeOf(1));
  assert.equal(awaited.noteArrival(2, nodeOf(1)), false);
  assert.equal(awaited.noteArrival(0, nodeOf(2)), false);
  assert.equal(awaited.noteArrival(0, nodeOf(1)), true);
  assert.deepEqual([...awaited.outstanding()], [[1, nodeOf(1)]]);
});

Deno.test("nodes that differ in one digit, wherever it is, are told apart", () => {
  const nodes = Array.from({ length: 40 }, (_, at) => `${"0".repeat(at)}f`.padEnd(40, "0"));
  const awaited = new AwaitedNodes();
  for (const node of nodes) awaited.add(0, node);
  assert.deepEqual([...awaited.outstanding()].map(([, node]) => node), nodes);
});

Deno.test("growing keeps every node, its order and its arrival", () => {
  const awaited = new AwaitedNodes();
  const left = [];
  for (let number = 0; number < 5000; number++) {
    const node = number.toString(16).padStart(40, "0");
    awaited.add(number % 7, node);
    if (number % 3 === 0) assert.ok(awaited.noteArrival(number % 7, node));
    else left.push([number % 7, node] as const);
  }
  assert.deepEqual([...awaited.outstanding()], left);
  for (const [revlog, node] of left) assert.ok(awaited.noteArrival(revlog, node));
  assert.deepEqual([...awaited.outstanding()], []);
});
