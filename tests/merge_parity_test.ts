import assert from "node:assert/strict";
import { compareMerges } from "../tasks/merge_parity.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

testWith(["hg"], "merges in random histories come out as with real hg", async () => {
  for (let seed = 1; seed <= 4; seed++) assert.ok(await compareMerges(seed) > 0);
});

/** Commands that stop at a conflict in `f` from the given revision, and how each is completed. */
const INTERRUPTIONS = [
  ["3", "merge 2", "commit -m merged"],
  ["3", "graft -u someone --log 1 2", "graft --continue"],
  ["2", "histedit 1 --commands ../plan", "histedit --continue"],
] as const;

for (const [rev, start, finish] of INTERRUPTIONS) {
  testWith(["hg"], `either program completes the other's "${start}"`, async () => {
    using box = new Sandbox("[extensions]\nhistedit =\n");
    const run = async (real: boolean, cwd: string, command: string) =>
      await box[real ? "hg" : "hgref"](command.split(" "), { cwd });
    box.write("plan", "drop 1\npick 2\n");
    await run(false, "", "init repo");
    for (const content of ["0", "0\n1", "0\n2", "3\n0"]) {
      if (content[0] === "3") await run(false, "repo", "update 0");
      box.write("repo/f", `${content}\n`);
      await run(false, "repo", "commit -Am change");
    }
    if (rev === "3") {
      box.write("repo/f", "3\n0\n4\n");
      await run(false, "repo", "commit --amend -m change");
    }
    await run(false, "repo", `update ${rev}`);
    const histories = new Set<string>();
    for (const [starter, finisher] of [[true, true], [true, false], [false, true]]) {
      box.sh("rm -rf copy; cp -a repo copy");
      await run(starter, "copy", start);
      assert.equal((await run(false, "copy", "resolve --list")).stdout, "U f\n");
      await run(finisher, "copy", "resolve --tool :other f");
      assert.equal((await run(finisher, "copy", finish)).code, 0);
      histories.add((await run(false, "copy", "log -T {node}")).stdout);
    }
    assert.equal(histories.size, 1);
  });
}
