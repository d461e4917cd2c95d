import assert from "node:assert/strict";
import { estimatedSeconds } from "./select.ts";
import { parse } from "./transcript/parse.ts";

function estimate(text, variants = [[]]) {
  return estimatedSeconds({ transcript: parse(new TextEncoder().encode(text)), variants });
}

Deno.test("a file's estimate counts what its commands sleep, for each variant", () => {
  const plain = estimate("  $ true\n");
  assert.equal(estimate("  $ sleep 2; sleep 0.5\n"), plain + 2.5);
  assert.equal(estimate("  $ true\n  > sleep 3\n", [["a"], ["b"]]), 2 * (plain + 3));
  assert.equal(estimate("sleep 5\n  $ asleep 5\n  sleep 5\n"), plain);
  assert.equal(estimate("  $ sleep 600 &\n"), plain + 10);
});
