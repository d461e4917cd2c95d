import assert from "node:assert/strict";
import { damageBundles } from "../tasks/bundle_damage.ts";
import { Sandbox } from "./support/sandbox.ts";

async function repositoryWithOneFile(sandbox: Sandbox): Promise<void> {
  await sandbox.hgref(["init", "source"]);
  await sandbox.hgref(["init", "target"]);
  sandbox.write("source/name-of-file", "content\n");
  await sandbox.hgref(["commit", "-Am", "one"], { cwd: "source" });
}

Deno.test("a damaged bundle is applied whole, or leaves the repository as it was", async () => {
  const { applied, refused, faults } = await damageBundles(53);
  assert.deepEqual(faults, []);
  assert.ok(applied > 0 && refused > 200, `${applied} applied, ${refused} refused`);
});

Deno.test("a changed file name, which no hash covers, is refused", async () => {
  using sandbox = new Sandbox();
  await repositoryWithOneFile(sandbox);
  await sandbox.hgref(["-R", "source", "bundle", "-a", "-t", "none-v1", "good.hg"]);
  sandbox.write("bad.hg", sandbox.read("good.hg").replace("\x10name-of", "\x10same-of"));
  const { code, stderr } = await sandbox.hgref(["-R", "target", "unbundle", "bad.hg"]);
  assert.match(stderr, /abort: received spurious file revlog entry/);
  assert.equal(code, 255);
});
