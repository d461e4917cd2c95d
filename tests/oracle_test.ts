/** The built-in suite on real Mercurial, from which its expected output comes. */
import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { runSuite, unexpectedSteps } from "./support/suite.ts";

testWith(["hg", "git"], "every case passes on real Mercurial, but for its known deviations", () => {
  assert.deepEqual(unexpectedSteps(runSuite(["--target", "hg"]), ["pass", "known"]), []);
});
