import assert from "node:assert/strict";
import { compareRevsets } from "../tasks/revset_parity.ts";
import { testWith } from "./support/requirements.ts";

testWith(["hg"], "generated revsets select as in real Mercurial", async () => {
  assert.deepEqual((await compareRevsets(600, 1)).slice(0, 3), []);
});
