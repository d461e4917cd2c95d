import assert from "node:assert/strict";
import { compareDocuments } from "../tasks/minirst_documents.ts";
import { testWith } from "./support/requirements.ts";

testWith(["hg"], "2,000 generated minirst documents format as in real Mercurial", async () => {
  assert.deepEqual((await compareDocuments(2000, 1)).slice(0, 1), []);
});
