/** The built-in suite on the reference, with warm workers and without. */
import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { runSuite, unexpectedSteps } from "./support/suite.ts";

testWith(["git"], "every case passes on the reference, the same with and without workers", () => {
  const resident = runSuite([]);
  const cold = runSuite(["--no-resident"]);
  assert.deepEqual(unexpectedSteps(resident), []);
  assert.deepEqual(unexpectedSteps(cold), []);
  assert.equal(resident.cases.length, cold.cases.length);
});

Deno.test("a warm worker behaves as a process of its own does", () => {
  for (const flags of [[], ["--no-resident"]]) {
    assert.deepEqual(unexpectedSteps(runSuite([...flags, "tests/resident.t"])), []);
  }
});
