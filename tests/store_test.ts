import assert from "node:assert/strict";
import { toBytes } from "../runners/reference/formats/bytes.ts";
import { openRepository } from "../runners/reference/repository/open.ts";
import type { Repository } from "../runners/reference/repository/repository.ts";
import { Ui } from "../runners/reference/system/ui.ts";
import { testWith } from "./support/requirements.ts";
import { HGREF, Sandbox } from "./support/sandbox.ts";

const IN_REPO = { cwd: "repo" };

function open({ path, env }: Sandbox): Repository {
  const sink = { write(): void {} };
  const streams = { stdin: { read: () => 0 }, stdout: sink, stderr: sink };
  return openRepository(new Ui({ ...streams, args: [], env, cwd: path, launcher: HGREF }), "repo");
}

testWith(
  ["hg"],
  "censoring erases one revision and keeps those that were deltas of it",
  async () => {
    using box = new Sandbox("[format]\nrevlog-compression = none\n");
    await box.hgref(["init", "repo"]);
    const filler = "filler\n".repeat(20);
    for (const text of [`${filler}hunter2\n`, filler]) {
      box.write("repo/file", text);
      await box.hgref(["commit", "-Am", "text"], IN_REPO);
    }
    const leaks = () => box.run(["grep", "-rq", "hunter2", "repo"]).code === 0;
    assert.ok(leaks());
    await box.hgref(["censor", "--config=extensions.censor=", "-r0", "-tgone", "file"], IN_REPO);
    assert.ok(!leaks());
    assert.equal((await box.hgref(["cat", "file"], IN_REPO)).stdout, filler);
    for (const args of [["cat", "-r0", "file"], ["verify"], ["debugdata", "file", "0"]]) {
      assert.deepEqual(await box.hgref(args, IN_REPO), box.hg(args, IN_REPO));
    }
  },
);

Deno.test("a path with .. has a filelog only where the store's encoding escapes it", async () => {
  using escaping = new Sandbox();
  using plain = new Sandbox("[format]\nusefncache = no\n");
  for (const box of [escaping, plain]) await box.hgref(["init", "repo"]);
  assert.equal(open(escaping).filelog("../../out").length, 0);
  assert.throws(() => open(plain).filelog("../../out"), /illegal component/);
});

testWith(["hg"], "each program keeps out while the other holds the lock", async () => {
  using box = new Sandbox();
  await box.hgref(["init", "repo"]);
  const contending = (rival: string) => [
    "bookmark",
    "mine",
    "--config",
    `hooks.pretxnclose='${rival}' bookmark theirs --config ui.timeout=0 2>&1; echo $?`,
  ];
  const refusal = /timed out waiting for lock held by .*\n20\n$/;
  assert.match((await box.hgref(contending("hg"), IN_REPO)).stdout, refusal);
  assert.match(box.hg(contending(HGREF), IN_REPO).stdout, refusal);
  assert.equal((await box.hgref(["bookmarks", "-q"], IN_REPO)).stdout, "mine\n");
});

testWith(["hg"], "both programs describe a revlog of either program alike", async () => {
  using box = new Sandbox();
  const dag = ["debugbuilddag", "-mon", "+3:fork +2:left @side <fork +2 @default /left +30"];
  for (const name of ["ours", "theirs"]) await box.hgref(["init", name]);
  await box.hgref(dag, { cwd: "ours" });
  box.hg(dag, { cwd: "theirs" });
  const nodes = (cwd: string) => box.hgref(["log", "-T", "{node}\n"], { cwd });
  assert.deepEqual(await nodes("ours"), await nodes("theirs"));
  const checks: [string, string[]][] = [
    ["ours", ["verify", "--full"]],
    ["ours", ["debugdeltachain", "-m"]],
    ["ours", ["debugindex", "-v", "mf"]],
    ["theirs", ["debugrevlog", "-m"]],
    ["theirs", ["debugrevlogindex", "-v", "-f", "1", "-c"]],
    ["theirs", ["debugdag", "-tb"]],
  ];
  for (const [cwd, args] of checks) {
    assert.deepEqual(await box.hgref(args, { cwd }), box.hg(args, { cwd }));
  }
});

testWith(["hg"], "caches stay right when history is replaced under them", async () => {
  using box = new Sandbox();
  await box.hgref(["init", "repo"]);
  await box.hgref(["debugbuilddag", "+2 @old +2"], IN_REPO);
  box.hg(["debugupdatecaches"], IN_REPO);
  await box.hgref(["rollback"], IN_REPO);
  await box.hgref(["debugbuilddag", "+2 @new +3"], IN_REPO);
  assert.equal((await box.hgref(["branches", "-q"], IN_REPO)).stdout, "new\ndefault\n");
  await box.hgref(["debugupdatecaches"], IN_REPO);
  assert.equal(box.hg(["branches", "-q"], IN_REPO).stdout, "new\ndefault\n");
});

Deno.test("a filelog that is cut or changed anywhere is read right or named in an error", async () => {
  using box = new Sandbox();
  await box.hgref(["init", "repo"]);
  const texts = ["line\n".repeat(40), `${"line\n".repeat(40)}end\n`];
  for (const text of texts) {
    box.write("repo/file", text);
    await box.hgref(["commit", "-Am", "text"], IN_REPO);
  }
  const path = "repo/.hg/store/data/file.i";
  const intact = toBytes(box.read(path));
  let refusals = 0;
  for (let at = 0; at < intact.length; at++) {
    for (
      const damaged of [intact.subarray(0, at), Uint8Array.from(intact).with(at, intact[at] ^ 0x81)]
    ) {
      box.write(path, damaged);
      const { code, stdout, stderr } = await box.hgref(["cat", "file"], IN_REPO);
      if (code === 0) assert.equal(stdout, texts[1], `byte ${at}`);
      else {assert.match(
          stderr,
          /^abort: (.*\n\(in revlog )?.*data\/file.*\n$/,
          `byte ${at}: ${stderr}`,
        );}
      refusals += Number(code !== 0);
    }
  }
  assert.ok(refusals > intact.length);
});
