import assert from "node:assert/strict";
import { join } from "node:path";
import { INSTALL_ROOT } from "../harness/suite.ts";
import { commandTarget, referenceTarget, render, run } from "../mod.ts";
import { testWith } from "./support/requirements.ts";
import { TranscriptFolder } from "./support/transcripts.ts";

testWith(["hg"], "real Mercurial with one line changed fails, naming the place", async () => {
  using folder = new TranscriptFolder({
    "altered": '#!/bin/sh\nhg "$@" | sed s/^tip$/top/\n',
    "requirements.toml": '["demo.tip"]\nlevel = "must"\ntext = "Tip is a tag."\nsource = "S"\n',
    "a.t": "  $ hg init\nChecks: demo.tip\n  $ hg tags -q\n  tip\n",
  });
  assert.equal((await folder.run({ target: commandTarget("hg") })).summary.verdict, "pass");
  const result = await folder.run({ target: commandTarget(`${folder.path}/altered`) });
  assert.equal(result.summary.verdict, "fail");
  assert.equal(result.target.product, "Mercurial");
  assert.match(await render("text", result), /a\.t:3: fail \[demo\.tip\]\n.*\n- tip\n\+ top\n/);
});

Deno.test("the built-in cases are not recorded from hgref, under either of its names", async () => {
  for (const target of [referenceTarget(), commandTarget(join(INSTALL_ROOT, "bin", "hgref"))]) {
    // If the refusal broke, this would stop the run before it could rewrite a case.
    const onStart = (): never => assert.fail("the run started");
    await assert.rejects(
      run({ target, update: true, onStart }),
      /recorded from real Mercurial/,
    );
  }
});

Deno.test("a script that was saved with CRLF is refused with that cause", async () => {
  using folder = new TranscriptFolder({
    "direct": "#!/bin/sh\r\nexit\r\n",
    "by-env": "#!/usr/bin/env sh\r\nexit\r\n",
    "a.t": "  $ true\n",
  });
  for (const name of ["direct", "by-env"]) {
    const target = commandTarget(`${folder.path}/${name}`);
    await assert.rejects(folder.run({ target }), /its #! line ends in CRLF/);
  }
});
