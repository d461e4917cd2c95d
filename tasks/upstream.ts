/**
 * Checks the harness against Mercurial's own tests: every .t file must print back byte for byte,
 * and every listed file must pass. A list has a group and a file name on each line. For files that
 * are named instead, it counts the steps that each target matches. See docs/upstream.md.
 */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { fromArray } from "../harness/bytes.ts";
import { causeOf, InputError, TargetError } from "../harness/errors.ts";
import type { RunResult } from "../harness/result.ts";
import { run } from "../harness/run.ts";
import { parse, print } from "../harness/transcript/parse.ts";
import { plan } from "../harness/transcript/plan.ts";
import { plain } from "../reports/paint.ts";
import { renderCase, renderSummary } from "../reports/terminal.ts";
import { resolveTarget } from "../runners/resolve.ts";
import { linesBehind, renderTally, type TargetRun } from "./upstream_tally.ts";

const USAGE = "usage: deno task upstream TESTS-FOLDER [FILE...] [--list FILE] [--group NAME] " +
  "[--target reference|PROGRAM]... [--jobs N] [--diffs]";

function checkRoundTrips(folder: string): boolean {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => name.endsWith(".t")).sort();
  const faults = names.flatMap((name) => {
    const bytes = Deno.readFileSync(join(folder, name));
    try {
      const transcript = parse(bytes);
      plan(transcript, () => true);
      return fromArray(print(transcript)) === fromArray(bytes) ? [] : [`${name}: prints otherwise`];
    } catch (error) {
      return [`${name}: ${causeOf(error)}`];
    }
  });
  for (const fault of faults) console.log(fault);
  console.log(`${names.length - faults.length} of ${names.length} files parse and print back`);
  return names.length > 0 && faults.length === 0;
}

function listedFiles(list: string, group: string | undefined): string[] {
  const names = Deno.readTextFileSync(list).split("\n").map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first !== "" && !first.startsWith("#"))
    .filter(([first]) => group === undefined || first === group)
    .map((words) => words.at(-1)!);
  if (names.length === 0) {
    throw new InputError(`${list} lists no file${group ? ` in ${group}` : ""}`);
  }
  return names;
}

type Replay = (files: readonly string[], target: string, show: boolean) => Promise<RunResult>;

async function checkListed(replay: Replay, files: string[], targets: string[]): Promise<boolean> {
  let passed = true;
  for (const target of targets) {
    const result = await replay(files, target, true);
    console.log(renderSummary(result, plain).trimEnd());
    passed &&= result.cases.every(({ status }) => status === "pass");
  }
  return passed;
}

/** Succeeds only if every file passes on the first target. */
async function countSteps(
  replay: Replay,
  files: string[],
  targets: string[],
  diffs: boolean,
): Promise<boolean> {
  const runs: TargetRun[] = [];
  for (const target of targets) {
    const { target: { name, version }, cases } = await replay(files, target, diffs);
    runs.push({ label: `${name} ${version}`, cases });
  }
  console.log(renderTally(runs, files));
  for (const file of files) {
    const lines = linesBehind(runs, file).join(" ");
    if (lines) console.log(`${file}: ${targets[0]} alone misses the steps at lines ${lines}`);
  }
  return runs[0].cases.every(({ status }) => status === "pass");
}

async function main(): Promise<boolean> {
  const { values, positionals: [folder, ...named] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      list: { type: "string" },
      group: { type: "string" },
      target: { type: "string", multiple: true },
      jobs: { type: "string" },
      diffs: { type: "boolean", default: false },
    },
  });
  if (!folder || (named.length > 0 && (values.list || values.group))) throw new InputError(USAGE);
  const interruption = new AbortController();
  Deno.addSignalListener("SIGINT", () => interruption.abort());
  const replay: Replay = async (files, target, show) => {
    const result = await run({
      paths: files.map((name) => join(folder, name)),
      target: resolveTarget(target),
      jobs: values.jobs === undefined ? undefined : Number(values.jobs),
      env: { PYTHONDONTWRITEBYTECODE: "1" },
      signal: interruption.signal,
      onCase: (one) => show && console.log(renderCase(one, plain).trimEnd()),
    });
    if (result.interrupted) throw new InputError("interrupted");
    return result;
  };
  if (named.length > 0) {
    return await countSteps(replay, named, values.target ?? ["reference", "hg"], values.diffs);
  }
  const roundTrips = checkRoundTrips(folder);
  const list = values.list ?? join(import.meta.dirname!, "upstream_tests.txt");
  return await checkListed(replay, listedFiles(list, values.group), values.target ?? ["hg"]) &&
    roundTrips;
}

try {
  Deno.exit(await main() ? 0 : 1);
} catch (error) {
  console.error(`upstream: ${causeOf(error)}`);
  Deno.exit(error instanceof TargetError ? 3 : 2);
}
