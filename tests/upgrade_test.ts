/** What an upgrade has to survive and no case can ask of Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { statesDuring } from "./support/kills.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox, succeed } from "./support/sandbox.ts";

const HGRC = "[extensions]\ncensor =\n[storage]\ndirstate-v2.slow-path = allow\n";
const OLD_FORMAT = "dotencode=no usegeneraldelta=no revlog-compression=zlib";
const LINES = "a line that stays\n".repeat(10);

function format(settings: string): string[] {
  return settings.split(" ").map((setting) => `--config=format.${setting}`);
}

/** Three changesets of a file whose name in the store depends on dotencode, and a pending one. */
async function makeRepository(box: Sandbox, settings = OLD_FORMAT): Promise<void> {
  await succeed(box, "", "init", "repo", ...format(settings));
  for (const text of ["one", "two", "three"]) {
    box.write("repo/.file", `${LINES}${text}\n`);
    await succeed(box, "repo", "commit", "-Am", text);
  }
  await succeed(box, "repo", "copy", ".file", "added");
}

async function describe(box: Sandbox, cwd: string): Promise<string> {
  return await succeed(box, cwd, "log", "-p", "-T", "{node} {phase}\n") +
    await succeed(box, cwd, "status", "-C") + await succeed(box, cwd, "verify");
}

const KILLED_UPGRADES = [
  ["with a backup", `${OLD_FORMAT} use-share-safe=no`, format("use-dirstate-v2=yes")],
  ["without a backup", OLD_FORMAT, ["--no-backup", ...format("use-share-safe=no")]],
] as const;

for (const [name, settings, options] of KILLED_UPGRADES) {
  testWith(["hg"], `an upgrade ${name} that is killed at any write loses nothing`, async () => {
    using box = new Sandbox(HGRC);
    await makeRepository(box, settings);
    const before = await describe(box, "repo");
    const upgrade = ["debugupgraderepo", "--run", ...options];
    const states = await statesDuring(box, upgrade);
    const after = await succeed(box, "repo", "debugrequires");

    const storeless = states.filter((cwd) => !existsSync(`${box.path}/${cwd}/.hg/store`));
    assert.equal(storeless.length, 1);
    assert.equal(box.hg(["log"], { cwd: storeless[0] }).code, 255, "Mercurial keeps out");
    const upgraded = new Set<boolean>();
    for (const cwd of states) {
      assert.equal(await describe(box, cwd), before, cwd);
      upgraded.add(await succeed(box, cwd, "debugrequires") === after);
      await box.hgref(["recover"], { cwd });
      await succeed(box, cwd, ...upgrade);
      assert.equal(await succeed(box, cwd, "debugrequires"), after, cwd);
      assert.equal(await describe(box, cwd), before, cwd);
    }
    assert.equal(upgraded.size, 2);
    assert.equal(box.hg(["verify"], { cwd: storeless[0] }).code, 0);
  });
}

Deno.test("a swap is left to its process while that holds the lock", async () => {
  using box = new Sandbox();
  await makeRepository(box);
  box.write("repo/.hg/requires", "share-safe\nupgradeinprogress-0a\n");
  symlinkSync("elsewhere:1", `${box.path}/repo/.hg/wlock`);
  const { stderr } = await box.hgref(["log"], { cwd: "repo" });
  assert.match(stderr, /^abort: repository is being upgraded by elsewhere:1\n/);
});

Deno.test("an upgrade keeps a filelog that the fncache omits, and a rollback undoes nothing", async () => {
  using box = new Sandbox();
  await makeRepository(box);
  const before = await describe(box, "repo");
  box.write("repo/.hg/store/fncache", "");
  await succeed(box, "repo", "debugupgraderepo", "--run", "--no-backup");
  assert.equal(await describe(box, "repo"), before);
  await succeed(box, "repo", "rollback");
  assert.equal(await describe(box, "repo"), before);
});

Deno.test("an upgrade waits for an abandoned transaction to be recovered", async () => {
  using box = new Sandbox();
  await makeRepository(box);
  box.write("repo/.hg/store/journal", "");
  const { stderr } = await box.hgref(["debugupgraderepo", "--run"], { cwd: "repo" });
  assert.match(stderr, /^abort: abandoned transaction found\n/);
});

Deno.test("a command that opened the repository before an upgrade does not write to it", async () => {
  using box = new Sandbox();
  await makeRepository(box);
  const before = await describe(box, "repo");
  const hook = '--config=hooks.pre-commit="$HG" debugupgraderepo --run -q';
  const { stderr } = await box.hgref(["commit", "-m", "late", hook], { cwd: "repo" });
  assert.match(stderr, /was upgraded while this command ran/);
  assert.equal(await describe(box, "repo"), before);
});

testWith(
  ["hg"],
  "a censored revision survives an upgrade, and both changegroup versions",
  async () => {
    using box = new Sandbox(`${HGRC}[censor]\npolicy = ignore\n`);
    await makeRepository(box);
    await succeed(box, "repo", "censor", "-r1", ".file");
    const before = await describe(box, "repo");
    cpSync(`${box.path}/repo`, `${box.path}/afresh`, { recursive: true });
    await succeed(box, "repo", "debugupgraderepo", "--run");
    await succeed(box, "afresh", "debugupgraderepo", "--run", "-o", "re-delta-all");
    for (const cwd of ["repo", "afresh"]) assert.equal(await describe(box, cwd), before);
    // Mercurial 6.3.2 can neither write nor read the child of a censored revision in version 1.
    for (const [version, program] of [["v1", "hgref"], ["v2", "hg"]] as const) {
      await succeed(box, "repo", "bundle", "-a", "-t", `none-${version}`, "../all.hg");
      await succeed(box, "", "init", version);
      assert.equal((await box[program](["unbundle", "-u", "../all.hg"], { cwd: version })).code, 0);
      assert.equal(box.read(`${version}/.file`), `${LINES}three\n`);
      assert.equal(await succeed(box, version, "cat", "-r1", ".file"), "");
    }
  },
);

Deno.test("a censor that is killed at any write recovers to before or after it", async () => {
  using box = new Sandbox(`${HGRC}[censor]\npolicy = ignore\n`);
  await makeRepository(box);
  const before = await describe(box, "repo");
  const states = await statesDuring(box, ["censor", "-r0", ".file"]);
  const outcomes = new Set<string>();
  for (const cwd of states) {
    await box.hgref(["recover"], { cwd });
    outcomes.add(await describe(box, cwd));
  }
  assert.deepEqual([...outcomes], [before, await describe(box, "repo")]);
});
