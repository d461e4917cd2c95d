import assert from "node:assert/strict";
import { Random } from "../harness/generate/random.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

const SIZE = 60;

/** A history in the notation of `debugbuilddag`, with forks, merges, new roots and tags. */
function randomHistory(random: Random): string {
  const steps = ["+2"];
  for (let rev = 2; rev < SIZE; rev++) {
    const near = random.between(1, Math.min(rev, 8));
    const far = random.between(1, rev);
    const merge = near === far ? "." : `*${near}/${far}`;
    steps.push(random.pick([".", `*${near}`, `*${near}`, merge, merge, merge, "$."]));
    if (random.chance(0.15)) steps.push(`:t${rev}`);
  }
  return steps.join(" ");
}

async function assertSameOutput(sandbox: Sandbox, args: readonly string[]): Promise<void> {
  const expected = sandbox.hg(["-R", "repo", ...args]);
  assert.equal(expected.code, 0, expected.stderr);
  assert.notEqual(expected.stdout, "");
  assert.deepEqual(await sandbox.hgref(["-R", "repo", ...args]), expected, args.join(" "));
}

function buildHistory(sandbox: Sandbox, random: Random): void {
  sandbox.sh(`hg init repo; cd repo; hg debugbuilddag -n '${randomHistory(random)}'
    hg update -q tip; mv .hg/localtags .hgtags; hg commit -qAm tags`);
}

/** More seeds: `TEMPLATE_SEEDS=50 deno test -A tests/templates_test.ts`. */
const SEEDS = Array.from(
  { length: Number(Deno.env.get("TEMPLATE_SEEDS") ?? 1) },
  (_, seed) => seed,
);

testWith(
  ["hg"],
  "graphs of random parts of random histories are drawn as Mercurial draws them",
  async () => {
    for (const seed of SEEDS) {
      using sandbox = new Sandbox();
      const random = new Random(seed);
      buildHistory(sandbox, random);
      const lines =
        "{rev} {graphwidth}\\n{ifeq(mod(rev, 3), 0, 'a\\nb\\nc\\n')}{ifeq(mod(rev, 5), 0, 'd\\n')}";
      for (const share of [1, 0.8, 0.6, 0.4, 0.3, 0.15]) {
        const revs = Array.from({ length: SIZE }, (_, rev) => `${rev}`)
          .filter(() => random.chance(share));
        const setting = random.pick([
          "graphshorten=0",
          "graphshorten=1",
          "graphstyle.missing=.",
          "graphstyle.grandparent=",
          "log.topo=1",
        ]);
        if (setting !== "log.topo=1" && random.chance(0.3)) revs.push("null");
        const selection = ["-r", ["tip", ...revs].join("+")];
        await assertSameOutput(sandbox, [
          "log",
          "-G",
          "-T",
          lines,
          ...selection,
          "--config",
          `experimental.${setting}`,
        ]);
      }
    }
  },
);

testWith(["hg"], "keywords that walk a random history agree with Mercurial", async () => {
  for (const seed of SEEDS) {
    using sandbox = new Sandbox();
    buildHistory(sandbox, new Random(seed));
    const template = "{rev} {latesttag % '{tag} {distance} {changes}'} {children} {parents}" +
      " {latesttag('re:[02468]$')} {shortest(node, 1)} {file_adds} {manifest} {onelinesummary}\\n";
    await assertSameOutput(sandbox, ["log", "-T", template]);
    await assertSameOutput(sandbox, [
      "log",
      "-r",
      "merge()",
      "-T",
      "{rev}: {subsetparents(rev, revset('merge()'))}\\n",
    ]);
  }
});

testWith(["hg"], "the built-in styles give Mercurial's output at every verbosity", async () => {
  using sandbox = new Sandbox();
  const cases = new URL("../cases/templates/history.sh", import.meta.url);
  sandbox.write("history.sh", Deno.readFileSync(cases));
  sandbox.sh(`. ./history.sh; hg tag -r 2 one two; hg bookmark -r 2 left right
    hg bisect -Ug 0; hg bisect -Ub 3`);
  for (
    const style of [
      "bisect",
      "changelog",
      "compact",
      "default",
      "phases",
      "status",
      "xml",
      "json",
      "cbor",
    ]
  ) {
    for (const verbosity of ["--copies", "-q", "-v", "--debug"]) {
      await assertSameOutput(sandbox, ["log", "-C", "-T", style, verbosity]);
    }
  }
});
