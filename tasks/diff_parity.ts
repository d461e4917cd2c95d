/**
 * Compares the reference's diff, annotate, grep and import with real Mercurial's on random
 * histories: `deno run -A tasks/diff_parity.ts [HISTORIES] [FIRST-SEED]`.
 */
import { NO_NEWLINE_MARKER } from "../runners/reference/text/diff/hunks.ts";
import { Random } from "../harness/generate/random.ts";
import { Sandbox } from "../tests/support/sandbox.ts";

const LINES = [
  "",
  "",
  " ",
  "a",
  "a ",
  "a b",
  "a  b",
  "ab",
  "\tc",
  "d\r",
  "f() {",
  "  e",
  "}",
  "\xe9",
];
const FILES = 40;
const FORMATS = [
  ["-U0"],
  ["-p", "-U1"],
  ["-w"],
  ["-b", "-B"],
  ["-Z", "-B", "-U1"],
  ["-B"],
  ["-a", "--nodates", "--noprefix"],
  ["--git"],
  ["--git", "--stat"],
  ["--config", "experimental.xdiff=true"],
];

/** Edits, copies, renames and removes files; many files make each run of hg test many texts. */
function changeFiles(box: Sandbox, random: Random): void {
  const line = (): string => `${random.chance(0.004) ? "\0" : random.pick(LINES)}\n`;
  const present = [...Deno.readDirSync(`${box.path}/repo`)]
    .flatMap(({ name, isFile }) => isFile ? [name] : []).sort();
  for (const name of present.filter(() => random.chance(0.6))) {
    const lines = box.read(`repo/${name}`).split(/(?<=\n)/);
    for (let edits = random.between(1, 4); edits > 0; edits--) {
      const at = random.between(0, lines.length);
      lines.splice(at, random.between(0, 3), ...random.several(0, 3, line));
    }
    box.write(`repo/${name}`, lines.join("").slice(0, random.chance(0.15) ? -1 : undefined));
  }
  const freshName = (): string => `f ${random.between(0, 1e9)}`;
  for (let count = present.length; count < FILES; count++) {
    box.write(`repo/${freshName()}`, random.several(0, 30, line).join(""));
  }
  for (const name of present.filter(() => random.chance(0.2))) {
    const path = `${box.path}/repo/${name}`;
    if (random.chance(0.3)) Deno.chmodSync(path, 0o755);
    else if (random.chance(0.2)) Deno.removeSync(path);
    else Deno.renameSync(path, `${box.path}/repo/${freshName()}`);
  }
}

/** Two lines of history that merge, then a commit and uncommitted changes on top. */
function buildHistory(box: Sandbox, random: Random): void {
  const commit = "hg addremove -q -s 40; hg commit -qm change";
  box.sh("hg init repo");
  const steps = [
    commit,
    commit,
    `${commit}; hg update -q 0`,
    `${commit}; hg merge -q -t :union > /dev/null 2>&1 || hg resolve -qam; hg commit -qm merge`,
    commit,
    "hg addremove -q -s 40",
  ];
  for (const step of steps) {
    changeFiles(box, random);
    const { code, stderr } = box.sh(step, { cwd: "repo" });
    if (code !== 0) throw new Error(`${step}: ${stderr}`);
  }
}

function commandsFor(random: Random): string[][] {
  const rev = (): string => `${random.between(0, 5)}`;
  const sides = (): string[] => ["--from", rev(), "--to", rev()];
  const now = ["--nodates", "--git"];
  return [
    ...FORMATS.map((format) => ["diff", ...format, ...sides()]),
    ["diff", ...now, "--from", rev()],
    ["diff", ...now, "--to", rev()],
    ["export", "--git", "0:5"],
    ["annotate", "-nfl", "-r", "wdir()", "."],
    ["annotate", "-ancl", "-wB", "--skip", rev(), "."],
    ["grep", "--diff", "-fn", "a|^$"],
  ];
}

/** Applies one revision's diff to another revision, where hunks move, need fuzz or fail. */
async function importDiffers(box: Sandbox, random: Random): Promise<boolean> {
  const context = random.between(1, 3);
  box.sh(`hg -R repo diff -c 2 -U${context} > patch; hg clone -qu0 repo real; cp -a real ours`);
  const args = ["import", "-v", "--partial", "-m", "imported", "../patch"];
  const results = [box.hg(args, { cwd: "real" }), await box.hgref(args, { cwd: "ours" })];
  const [real, ours] = results.map(({ code, stdout, stderr }) => `${code}\n${stdout}\n${stderr}`);
  return real !== ours || box.sh("diff -r -x .hg real ours").code !== 0;
}

/** With -B, Mercurial loses or misplaces the mark of a missing line end; the reference does not. */
function comparable(output: string, args: readonly string[]): string {
  return args.includes("-B") ? output.replaceAll(`\n${NO_NEWLINE_MARKER}`, "") : output;
}

/** The commands whose results differ on the history that `seed` makes. */
export async function diffMismatches(seed: number): Promise<string[]> {
  using box = new Sandbox();
  const random = new Random(seed);
  buildHistory(box, random);
  const mismatches: string[] = [];
  for (const args of commandsFor(random)) {
    const real = box.hg(args, { cwd: "repo" }), ours = await box.hgref(args, { cwd: "repo" });
    // Mercurial crashes when --skip meets a file whose parent is empty.
    if (args.includes("--skip") && real.stderr.includes("IndexError")) continue;
    const [wanted, found] = [real, ours].map(({ stdout }) => comparable(stdout, args));
    if (real.code !== ours.code || wanted !== found) mismatches.push(args.join(" "));
  }
  if (await importDiffers(box, random)) mismatches.push("import");
  return mismatches;
}

if (import.meta.main) {
  const [count = 20, first = 1] = Deno.args.map(Number);
  let failed = 0;
  for (let seed = first; seed < first + count; seed++) {
    const mismatches = await diffMismatches(seed);
    for (const command of mismatches) console.log(`seed ${seed}: ${command}`);
    if (mismatches.length > 0) failed++;
  }
  console.log(`${count} histories, ${failed} with differences`);
  Deno.exit(failed > 0 ? 1 : 0);
}
