import assert from "node:assert/strict";
import { generateSequence } from "./sequence.ts";

const SEQUENCES = Array.from(
  { length: 200 },
  (_, seed) => generateSequence(seed).map(({ command }) => command),
);

Deno.test("a seed always gives the same sequence, and no two give the same", () => {
  assert.deepEqual(generateSequence(7).map(({ command }) => command), SEQUENCES[7]);
  assert.equal(new Set(SEQUENCES.map((commands) => commands.join("\n"))).size, SEQUENCES.length);
});

Deno.test("every step is one line of printable ASCII", () => {
  for (const command of SEQUENCES.flat()) assert.match(command, /^[ -~]+$/);
});

Deno.test("history, merges, bundles, exchange, templates and revsets all occur", () => {
  for (
    const mark of [
      " commit ",
      " merge ",
      " bundle ",
      " unbundle ",
      " push ",
      " pull ",
      "{if(",
      "parents(",
    ]
  ) {
    assert.ok(SEQUENCES.flat().some((command) => command.includes(mark)), mark);
  }
});
