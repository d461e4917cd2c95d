/** The short form of `drift --generate`; docs/generated-drift.md has the long one. */
import assert from "node:assert/strict";
import { caseText } from "../harness/generate/case_text.ts";
import { type Difference, searchDifferences } from "../harness/generate/search.ts";
import { commandTarget, referenceTarget } from "../mod.ts";
import { ReferenceCopy } from "../tasks/strength/reference_copy.ts";
import { testWith } from "./support/requirements.ts";
import { runTranscript } from "./support/transcripts.ts";

testWith(["hg"], "generated sequences show no difference between hgref and Mercurial", async () => {
  const result = await searchDifferences([commandTarget("hg"), referenceTarget()], { count: 2 });
  assert.deepEqual(result.differences.map(caseText), []);
  assert.ok(result.agreedSteps > 20);
});

Deno.test("a fault planted in a copy of hgref is found, and shrunk to a case", async () => {
  using copy = new ReferenceCopy();
  const path = "formats/file_revision.ts";
  const source = copy.read(path);
  assert.match(source, /copyrev/);
  copy.write(path, source.replaceAll("copyrev", "copyver"));
  const faulty = await copy.build();
  // Shrinking is the costly part, so the search ends with the first difference.
  let difference: Difference | undefined;
  for (let seed = 1; seed <= 4 && !difference; seed++) {
    const result = await searchDifferences([referenceTarget(), faulty], { count: 1, seed });
    difference = result.differences[0];
  }
  assert.ok(difference);
  assert.equal(difference.form, "shrunk");
  assert.ok(difference.steps[0].length <= 10, caseText(difference));
  const verdicts = [referenceTarget(), faulty].map(async (target) =>
    (await runTranscript(caseText(difference), { target })).summary.verdict
  );
  assert.deepEqual(await Promise.all(verdicts), ["pass", "fail"]);
});

testWith(["hg"], "a bundle takes in secret descendants, as Mercurial's does", async () => {
  const transcript = `  $ hg init a; cd a; hg debugbuilddag '+3 <2 +1'; hg phase -fs 2
  $ hg clone -q -r 0 . ../b
  $ hg bundle ../all.hg ../b; hg bundle -r 2 ../one.hg ../b
  searching for changes
  3 changesets found
  searching for changes
  2 changesets found
`;
  for (const target of [commandTarget("hg"), referenceTarget()]) {
    assert.deepEqual((await runTranscript(transcript, { target })).summary.verdict, "pass");
  }
});
