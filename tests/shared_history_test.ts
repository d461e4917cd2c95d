import assert from "node:assert/strict";
import { runSharedHistory } from "../tasks/shared_history.ts";
import { testWith } from "./support/requirements.ts";

testWith(["hg"], "hgref and Mercurial take turns in one repository", async () => {
  const { difference, changesets, hgrefCommands } = await runSharedHistory(1, 30);
  assert.equal(difference, undefined);
  assert.ok(changesets >= 10 && hgrefCommands >= 20, "the history is too small to show anything");
});
