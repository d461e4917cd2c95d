/** What Mercurial would do in an exchange and hgref does not, which no shared case can check. */
import assert from "node:assert/strict";
import { Sandbox, succeed } from "./support/sandbox.ts";

async function withOneToPush(): Promise<Sandbox> {
  const box = new Sandbox();
  for (const name of ["ours", "theirs"]) await succeed(box, "", "init", name);
  box.write("ours/file", "one");
  await succeed(box, "ours", "commit", "-Am", "one");
  return box;
}

Deno.test("with a Python hook, a push fails if and only if nothing arrived", async () => {
  using box = await withOneToPush();
  const pushWith = async (hooks: readonly string[]) => {
    box.write(
      "theirs/.hg/hgrc",
      `[hooks]\n${hooks.map((name) => `${name} = python:a.b\n`).join("")}`,
    );
    const outcome = await box.hgref(["push", "../theirs"], { cwd: "ours" });
    return { ...outcome, arrived: await succeed(box, "theirs", "log", "-T{desc}") };
  };
  const vetoed = await pushWith(["pretxnchangegroup"]);
  assert.deepEqual([vetoed.code, vetoed.arrived], [255, ""]);
  assert.match(vetoed.stderr, /abort: .*Python hooks \(hooks.pretxnchangegroup\)/);

  const later = ["changegroup", "incoming", "txnclose"];
  const done = await pushWith(later);
  assert.deepEqual([done.code, done.arrived], [0, "one"]);
  for (const name of later) {
    assert.ok(done.stderr.includes(`(hooks.${name}); it was not run`), name);
  }
});

Deno.test("discovery without an exchange of heads is refused", async () => {
  using box = await withOneToPush();
  const outgoing = (value: string) =>
    box.hgref(["-Rours", "outgoing", "theirs", `--config=devel.discovery.exchange-heads=${value}`]);
  assert.match((await outgoing("no")).stderr, /does not support devel.discovery.exchange-heads/);
  assert.equal((await outgoing("yes")).code, 0);
});
