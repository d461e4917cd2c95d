/**
 * Merges, grafts, backs out and updates in random histories, with hgref and with real hg, and
 * compares the output, the files, the dirstate, the merge state and the hash of the next commit.
 *
 *     deno task merges [FIRST_SEED] [COUNT]
 */
import assert from "node:assert/strict";
import { Random } from "../harness/generate/random.ts";
import { Sandbox } from "../tests/support/sandbox.ts";

const PATHS = ["a", "b", "c", "d/a", "d/x", "e/y", "e/f/z"];
const DIRECTORIES = ["d", "e", "g", "e/f"];
const TOOLS = [":merge", ":merge3", ":mergediff", ":union", ":other", ":local", ":merge-other"];
const CHANGESETS = 9;
const TRIALS = 4;

const DISK = "find . -name .hg -prune -o ! -type d -print | sort | " +
  'while read f; do ls -l "$f" | cut -c1,4; echo "$f"; readlink "$f" || cat "$f"; done';

async function changeSomething(box: Sandbox, random: Random): Promise<void> {
  const run = (...args: string[]) => box.hgref(args, { cwd: "repo" });
  const path = random.pick(PATHS);
  const edit = (): unknown => {
    const lines = ["1", "2", "3", "4", "5"].map((line) =>
      random.chance(0.2) ? random.pick(PATHS) : line
    );
    return box.sh(
      `mkdir -p d e/f; test -h ${path} || printf '%s\\n' ${lines.join(" ")} > ${path}`,
      { cwd: "repo" },
    );
  };
  await random.pick([
    edit,
    edit,
    edit,
    () => run("remove", path),
    () => run(random.pick(["copy", "rename"]), path, random.pick(PATHS)),
    () => run("rename", random.pick(DIRECTORIES), random.pick(DIRECTORIES)),
    () => box.sh(`test -h ${path} || chmod +x ${path}`, { cwd: "repo" }),
    () => random.chance(0.3) && box.sh(`ln -sf nowhere ${path}`, { cwd: "repo" }),
  ])();
}

async function growHistory(box: Sandbox, random: Random): Promise<number> {
  const run = (...args: string[]) => box.hgref(args, { cwd: "repo" });
  const tip = async (): Promise<number> =>
    Number((await run("log", "-r", "tip", "-T", "{rev}")).stdout);
  await box.hgref(["init", "repo"]);
  for (const path of PATHS.filter(() => random.chance(0.7))) {
    box.write(`repo/${path}`, "1\n2\n3\n4\n5\n");
  }
  box.write("repo/root", "");
  await run("commit", "-Am", "root");
  for (let n = 1; n < CHANGESETS; n++) {
    const last = await tip();
    await run("update", "-C", String(random.between(Math.max(0, last - 3), last)));
    if (random.chance(0.4)) await run("merge", "-t", ":local", String(random.between(0, last)));
    for (let count = random.between(1, 3); count > 0; count--) await changeSomething(box, random);
    await run("commit", "-Am", `change ${n}`);
  }
  return await tip();
}

/** hgref reads what either program left, so the two have to agree on what they write. */
async function observe(box: Sandbox, cwd: string): Promise<string[]> {
  const seen = [box.sh(DISK, { cwd }).stdout];
  for (
    const command of ["status -AC", "debugmergestate", "resolve -m", "commit -m next", "id --debug"]
  ) {
    seen.push((await box.hgref(command.split(" "), { cwd })).stdout);
  }
  return seen;
}

/** Throws at the first difference. Returns the number of commands that got as far as merging. */
export async function compareMerges(seed: number): Promise<number> {
  const random = new Random(seed);
  using box = new Sandbox();
  const tip = await growHistory(box, random);
  const anyRev = (): string => String(random.between(1, Math.max(tip, 1)));
  let merges = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const command = random.pick([
      "merge",
      "merge",
      "merge -f",
      "graft",
      "backout --no-commit",
      "update -m",
    ]);
    await box.hgref(["update", "-C", anyRev()], { cwd: "repo" });
    for (let n = 0; n < 2 && /-[fm]$/.test(command); n++) await changeSomething(box, random);
    box.sh("rm -rf real ours; cp -a repo real; cp -a repo ours");
    const args = [...command.split(" "), "-v", "-t", random.pick(TOOLS), anyRev()];
    const expected = box.hg(args, { cwd: "real" });
    const context = `seed ${seed}, trial ${trial}: hg ${args.join(" ")}`;
    assert.deepEqual(
      [context, await box.hgref(args, { cwd: "ours" }), await observe(box, "ours")],
      [context, expected, await observe(box, "real")],
    );
    if (expected.stdout.includes("resolving manifests")) merges++;
  }
  return merges;
}

if (import.meta.main) {
  const [first = 1, count = 100] = Deno.args.map(Number);
  let merges = 0;
  for (let seed = first; seed < first + count; seed++) merges += await compareMerges(seed);
  console.log(`${count * TRIALS} commands agree, of which ${merges} merged or updated`);
}
