/** The built-in suite on the reference, with warm workers and without. */
import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { TranscriptFolder } from "./support/transcripts.ts";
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

Deno.test("a program that always fails, or does nothing, meets no requirement", () => {
  for (const code of [255, 0]) {
    using folder = new TranscriptFolder({
      hg: `#!/bin/sh\ntest "$1" = version && echo 'Idle (version 1.0)' || exit ${code}\n`,
    });
    const { summary } = runSuite(["--target", `${folder.path}/hg`, "--timeout", "5"]);
    const met = Object.keys(summary.requirements).filter((id) =>
      summary.requirements[id] === "pass"
    );
    assert.deepEqual(met, []);
    assert.ok(summary.levels.must.fail > 100);
  }
});
