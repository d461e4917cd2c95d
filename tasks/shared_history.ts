/**
 * Grows each random history twice: with real Mercurial alone, and in a repository where every
 * command goes at random to hgref or to Mercurial. The two must never differ.
 *
 * Usage: deno run -A tasks/shared_history.ts [HISTORIES] [FIRST_SEED] [MOVES]
 */
import type { ByteString } from "../runners/reference/formats/bytes.ts";
import { escapeBytes } from "../runners/reference/formats/strings.ts";
import * as files from "../runners/reference/system/files.ts";
import { dirName } from "../runners/reference/system/paths.ts";
import { Random } from "../harness/generate/random.ts";
import { Sandbox } from "../tests/support/sandbox.ts";
import { nextSteps, type Situation, type Step } from "./history_steps.ts";

export interface SharedRun {
  /** The first thing that differed, after the steps that led there. */
  readonly difference?: string;
  readonly changesets: number;
  readonly hgrefCommands: number;
}

const SIDES = ["alone", "shared"] as const;

const FINAL_VIEWS: readonly (readonly string[])[] = [
  ["log", "-T", "{rev} {node} {phase} {branch} {tags} {bookmarks} {activebookmark}\n"],
  ["status", "-AC"],
  ["branches", "--closed"],
];

function* filesBelow(root: ByteString, prefix = ""): Generator<ByteString> {
  for (const { name, kind } of files.listDirectory(`${root}/${prefix}`)) {
    if (kind !== "directory") yield prefix + name;
    else if (name !== ".hg") yield* filesBelow(root, `${prefix}${name}/`);
  }
}

function contentOf(path: ByteString): ByteString {
  return files.lstat(path)!.kind === "symlink" ? files.readSymlink(path) : files.readText(path);
}

/** The working files with their modes, and the parents, read without either program. */
function diskState(root: ByteString): ByteString {
  const lines = [...filesBelow(root)].map((path) => {
    const mode = files.lstat(`${root}/${path}`)!.mode.toString(8);
    return `${path} ${mode} ${escapeBytes(contentOf(`${root}/${path}`))}`;
  });
  const parents = files.readTextIfPresent(`${root}/.hg/dirstate`)?.slice(0, 40) ?? "\0".repeat(40);
  return [`parents ${escapeBytes(parents)}`, ...lines].join("\n");
}

async function situationOf(box: Sandbox): Promise<Situation> {
  const root = `${box.path}/alone`;
  const { stdout } = await box.hgref(["log", "-r", "heads(all())", "-T", "{rev} "], {
    cwd: "alone",
  });
  const heads = stdout.split(" ").slice(0, -1).map(Number);
  return {
    files: new Map([...filesBelow(root)].map((path) => [path, contentOf(`${root}/${path}`)])),
    revisions: (heads.at(-1) ?? -1) + 1,
    heads,
  };
}

function editDisk(root: ByteString, step: Exclude<Step, { kind: "command" }>): void {
  const path = `${root}/${step.path}`;
  const old = files.lstat(path);
  if (step.kind === "toggle-execute") {
    if (old?.kind === "file") files.chmod(path, (old.mode ^ 0o111) & 0o777);
    return;
  }
  if (step.kind !== "write" || old?.kind === "symlink") files.removeFileIfPresent(path);
  if (step.kind === "write" || step.kind === "link") files.makeDirectories(dirName(path));
  if (step.kind === "write") files.writeFile(path, step.content);
  if (step.kind === "link") files.makeSymlink(step.content, path);
}

function differenceOf(what: string, [alone, shared]: readonly ByteString[]): string | undefined {
  if (alone === shared) return undefined;
  const [wanted, found] = [alone, shared].map((text) => text.split("\n"));
  const marked = (mark: string, lines: string[], others: string[]): string[] =>
    lines.filter((line) => !others.includes(line)).map((line) => `${mark} ${escapeBytes(line)}`);
  return [`${what} differs`, ...marked("-", wanted, found), ...marked("+", found, wanted)].join(
    "\n",
  );
}

async function runOnBothSides(
  box: Sandbox,
  args: readonly ByteString[],
  byHgref: boolean,
): Promise<string | undefined> {
  const alone = box.hg(args, { cwd: "alone" });
  const shared =
    await (byHgref ? box.hgref(args, { cwd: "shared" }) : box.hg(args, { cwd: "shared" }));
  const outputs = [alone, shared].map(({ code, stdout, stderr }, side) =>
    `${stdout}${stderr}[${code}]`.replaceAll(`${box.path}/${SIDES[side]}`, "ROOT")
  );
  return differenceOf("the output", outputs) ??
    differenceOf("the working directory", SIDES.map((side) => diskState(`${box.path}/${side}`)));
}

function finalDifference(box: Sandbox): string | undefined {
  for (const args of FINAL_VIEWS) {
    const found = differenceOf(args[0], SIDES.map((cwd) => box.hg(args, { cwd }).stdout));
    if (found !== undefined) return found;
  }
  const { code, stdout, stderr } = box.hg(["verify", "-q"], { cwd: "shared" });
  return code === 0 && stdout + stderr === "" ? undefined : `verify: ${stdout}${stderr}[${code}]`;
}

export async function runSharedHistory(seed: number, moves: number): Promise<SharedRun> {
  using box = new Sandbox();
  const random = new Random(seed);
  box.hg(["init", "alone"]);
  await (random.chance(0.5) ? box.hgref(["init", "shared"]) : box.hg(["init", "shared"]));
  const log: string[] = [];
  let hgrefCommands = 0;
  const result = async (difference: string | undefined): Promise<SharedRun> => ({
    difference: difference && [...log, difference].join("\n"),
    changesets: (await situationOf(box)).revisions,
    hgrefCommands,
  });
  for (let move = 0; move < moves; move++) {
    for (const step of nextSteps(random, await situationOf(box))) {
      if (step.kind !== "command") {
        log.push(`${step.kind} ${escapeBytes(step.path)}`);
        for (const side of SIDES) editDisk(`${box.path}/${side}`, step);
        continue;
      }
      const byHgref = random.chance(0.6);
      if (byHgref) hgrefCommands++;
      log.push(`${byHgref ? "hgref" : "hg"} ${step.args.map(escapeBytes).join(" ")}`);
      const difference = await runOnBothSides(box, step.args, byHgref);
      if (difference !== undefined) return await result(difference);
    }
  }
  return await result(finalDifference(box));
}

if (import.meta.main) {
  const [count = 20, first = 1, moves = 60] = Deno.args.map(Number);
  let failed = 0;
  for (let seed = first; seed < first + count; seed++) {
    const { difference, changesets, hgrefCommands } = await runSharedHistory(seed, moves);
    console.log(`seed ${seed}: ${changesets} changesets, ${hgrefCommands} commands by hgref`);
    if (difference === undefined) continue;
    console.log(difference);
    failed++;
  }
  console.log(`${count} histories, ${failed} with differences`);
  Deno.exit(failed > 0 ? 1 : 0);
}
