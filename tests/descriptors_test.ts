/** The programs as their launchers start them, on more files than they may hold open. */
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { testWith } from "./support/requirements.ts";
import { HGCONFORM, Sandbox } from "./support/sandbox.ts";

const LIMIT = "ulimit -n 100";
const FILES = 150;

testWith(["hg"], "hgref closes the files that it writes, reads in part and truncates", () => {
  using box = new Sandbox();
  // Large enough for each revlog to have a data file, in which the second revision is small.
  for (let n = 0; n < FILES; n++) {
    box.write(`old/${n}`, `${randomBytes(140_000).toString("hex")}\n`);
  }
  const { code, stdout, stderr } = box.sh(
    `${LIMIT}
    "$HGREF" init --config format.sparse-revlog=no .
    "$HGREF" commit -qAm first
    for file in *; do echo more >> $file; done
    "$HGREF" commit -m undone
    "$HGREF" rollback -q
    "$HGREF" commit -m second
    "$HGREF" debugupgraderepo --run --no-backup > /dev/null
    "$HGREF" verify -q
    "$HGREF" clone -q --pull . ../new
    hg -R ../new verify | tail -n 1`,
    { cwd: "old" },
  );
  assert.deepEqual({ code, stdout, stderr }, {
    code: 0,
    stdout: `checked 2 changesets with ${2 * FILES} changes to ${FILES} files\n`,
    stderr: "",
  });
  assert.equal(box.read(`new/${FILES - 1}`), box.read(`old/${FILES - 1}`));
});

Deno.test("the harness and its workers close what each case and command opens", () => {
  using box = new Sandbox();
  for (let n = 0; n < FILES; n++) box.write(`cases/${n}.t`, `  $ echo ${n}\n  ${n}\n`);
  box.write("cases/files.t", `  $ hg init\n  $ touch $(seq ${FILES})\n  $ hg commit -qAm all\n`);
  const { code, stdout } = box.sh(`${LIMIT}; "$HGCONFORM" run --jobs 2 cases`, {
    env: { HGCONFORM },
  });
  assert.equal(code, 0, stdout);
  assert.match(stdout, new RegExp(`^${FILES + 1} cases: ${FILES + 1} passed;`, "m"));
});
