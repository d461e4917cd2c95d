import assert from "node:assert/strict";
import { diffMismatches } from "../tasks/diff_parity.ts";
import { testWith } from "./support/requirements.ts";

testWith(
  ["hg"],
  "diff, annotate, grep and import agree with Mercurial on a random history",
  async () => {
    assert.deepEqual(await diffMismatches(1), []);
  },
);
