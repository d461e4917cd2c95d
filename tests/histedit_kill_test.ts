import assert from "node:assert/strict";
import { statesDuring } from "./support/kills.ts";
import { Sandbox } from "./support/sandbox.ts";

Deno.test("a histedit killed at any write loses no changeset", async () => {
  using box = new Sandbox("[extensions]\nhistedit =\n");
  const hg = (cwd: string, command: string) => box.hgref(command.split(" "), { cwd });
  const history = async (cwd: string): Promise<string[]> =>
    (await hg(cwd, "log -T {node}\\n")).stdout.trim().split("\n").sort();
  await hg("", "init repo");
  // The side head comes last, so that the final strip has to cut it off and put it back.
  for (const name of ["base", "a", "b", "c", "side"]) {
    if (name === "side") await hg("repo", "update 0");
    box.write(`repo/${name}`, name);
    await hg("repo", `commit -Am ${name}`);
  }
  await hg("repo", "update 3");
  await hg("repo", "bookmark head");
  box.write("plan", "pick 3\nroll 1\ndrop 2\n");
  const before = await history("repo");
  const head = (await hg("repo", "log -r head -T {node}")).stdout;
  const copies = await statesDuring(box, ["histedit", "1", "--commands", "../plan"]);
  const after = await history("repo");
  assert.equal(after.length, 3);

  const outcomes = new Set<string>();
  for (const copy of copies) {
    await hg(copy, "recover");
    const { stderr } = await hg(copy, "histedit --continue");
    if (stderr.includes("use 'hg histedit --abort'")) {
      assert.equal((await hg(copy, "histedit --abort")).code, 0, copy);
    }
    const found = await history(copy);
    const finished = found.join() === after.join();
    outcomes.add(finished ? "finished" : "restored");
    if (!finished) {
      assert.deepEqual(before.filter((node) => !found.includes(node)), [], copy);
      assert.equal((await hg(copy, "log -r head&. -T {node}")).stdout, head, copy);
    }
    assert.equal((await hg(copy, "status -mard")).stdout, "", copy);
    assert.equal((await hg(copy, "verify")).code, 0, copy);
  }
  assert.equal(outcomes.size, 2);
});
