/** What Mercurial would do to history and hgref does not, which no shared case can check. */
import assert from "node:assert/strict";
import { Sandbox } from "./support/sandbox.ts";

const REFUSALS = [
  ["commit --amend -m new --config=experimental.evolution=yes", /obsolescence markers/],
  ["commit --amend -m new --config=experimental.evolution=exchange,all", /obsolescence markers/],
  ["histedit 0 --config=experimental.evolution.createmarkers=yes", /obsolescence markers/],
  ["histedit 0 --config=ui.interface=curses", /curses/],
  ["debugstrip --soft 1", /strip --soft/],
  ["censor -r0 -t two\nlines file", /single line/],
  ["censor -r wdir() file", /cannot censor working directory/],
  ["share -B . ../other", /shared bookmarks/],
  ["debugupgraderepo --run --config=format.use-persistent-nodemap=yes", /persistent-nodemap/],
] as const;

Deno.test("unsupported ways to rewrite history are refused, and change nothing", async () => {
  using box = new Sandbox("[extensions]\ncensor =\nhistedit =\nshare =\n");
  const hg = (command: string) => box.hgref(command.split(" "), { cwd: "repo" });
  await box.hgref(["init", "repo"]);
  for (const text of ["one", "two"]) {
    box.write("repo/file", text);
    await hg(`commit -Am ${text}`);
  }
  const before = await hg("log -p");
  for (const [command, reason] of REFUSALS) {
    assert.match((await hg(command)).stderr, reason);
    assert.deepEqual(await hg("log -p"), before, command);
  }
  const off =
    "--config=experimental.evolution=all --config=experimental.evolution.createmarkers=no";
  assert.equal((await hg(`commit --amend -m new ${off}`)).code, 0);
});

Deno.test("a repository with hidden changesets or shared bookmarks is not opened", async () => {
  using box = new Sandbox("[extensions]\nshare =\n");
  await box.hgref(["init", "repo"]);
  await box.hgref(["share", "-U", "repo", "share"]);
  box.write("repo/.hg/store/obsstore", "\x01");
  assert.equal((await box.hgref(["-R", "share", "log"])).code, 0);
  box.write("share/.hg/shared", "bookmarks\n");
  assert.match((await box.hgref(["-R", "share", "log"])).stderr, /shared bookmarks/);
  box.write("repo/.hg/store/obsstore", "\x01marker");
  assert.match((await box.hgref(["-R", "repo", "log"])).stderr, /obsolescence markers/);
});
