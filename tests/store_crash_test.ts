/** What a commit leaves if it stops at any write, and how both programs recover from that. */
import assert from "node:assert/strict";
import { cpSync, existsSync, rmSync } from "node:fs";
import { Random } from "../harness/generate/random.ts";
import { statesDuring } from "./support/kills.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

const REAL_RECOVERY_STRIDE = 5;

async function describe(box: Sandbox, cwd: string): Promise<string> {
  const commands = [["log", "-T", "{node} {phase} {bookmarks}\n"], ["parents", "-q"], ["status"], [
    "verify",
    "--full",
  ]];
  let text = "";
  for (const args of commands) text += JSON.stringify(await box.hgref(args, { cwd }));
  return text + box.read(`${cwd}/grows`).length;
}

testWith(
  ["hg"],
  "a commit stopped at any write recovers to the state before or after it",
  async () => {
    using box = new Sandbox();
    const random = new Random(1);
    const run = async (...args: string[]) =>
      assert.equal((await box.hgref(args, { cwd: "repo" })).code, 0);
    await box.hgref(["init", "repo"]);
    for (const name of ["edited", "grows"]) box.write(`repo/${name}`, "one\n");
    await run("commit", "-Am", "first");
    await run("phase", "--public");
    await run("bookmark", "mark");
    box.write("repo/edited", "two\n");
    box.write("repo/grows", Uint8Array.from({ length: 140_000 }, () => random.between(0, 255)));
    box.write("repo/new/file", "new\n");
    await run("add");
    const before = await describe(box, "repo");
    const states = await statesDuring(box, ["commit", "-m", "second"]);
    const after = await describe(box, "repo");
    assert.ok(existsSync(`${box.path}/repo/.hg/store/data/grows.d`), "the commit splits a revlog");
    const outcomes = new Set<string>();
    let interrupted = 0;
    for (const cwd of states) {
      const hasJournal = existsSync(`${box.path}/${cwd}/.hg/store/journal`);
      if (hasJournal && interrupted++ % REAL_RECOVERY_STRIDE === 0) {
        cpSync(`${box.path}/${cwd}`, `${box.path}/real`, { recursive: true });
        const { code, stderr } = box.hg(["recover", "--verify"], { cwd: "real" });
        assert.deepEqual({ cwd, code, stderr }, { cwd, code: 0, stderr: "" });
        assert.equal(await describe(box, "real"), before, cwd);
        rmSync(`${box.path}/real`, { recursive: true });
      }
      assert.equal((await box.hgref(["recover"], { cwd })).code, hasJournal ? 0 : 1);
      const outcome = await describe(box, cwd);
      if (outcome !== after) assert.equal(outcome, before, cwd);
      outcomes.add(outcome);
    }
    assert.equal(outcomes.size, 2);
    assert.ok(interrupted > 10);
  },
);

testWith(["hg"], "each program recovers after the other is killed holding both locks", async () => {
  using box = new Sandbox();
  await box.hgref(["init", "repo"]);
  box.write("repo/file", "text\n");
  await box.hgref(["add"], { cwd: "repo" });
  const killed = (program: string) =>
    box.sh(`${program} commit -m lost --config 'hooks.pretxncommit=kill -9 $PPID'`, {
      cwd: "repo",
    });
  assert.notEqual(killed('"$HGREF"').code, 0);
  assert.equal(box.hg(["recover", "--verify"], { cwd: "repo" }).code, 0);
  assert.notEqual(killed("hg").code, 0);
  assert.equal((await box.hgref(["recover", "--verify"], { cwd: "repo" })).code, 0);
  assert.equal((await box.hgref(["status"], { cwd: "repo" })).stdout, "A file\n");
  assert.equal((await box.hgref(["log"], { cwd: "repo" })).stdout, "");
});
