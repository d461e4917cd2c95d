/** `drift --generate`: compares two targets on random sequences of commands. */
import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { checkWritable, writeAtomically } from "../harness/atomic_write.ts";
import { causeOf, InputError } from "../harness/errors.ts";
import { caseText, expectedSide, outcomeOf } from "../harness/generate/case_text.ts";
import type { Difference } from "../harness/generate/search.ts";
import { isPresent } from "../harness/text_file.ts";
import { visible } from "../reports/visible.ts";
import { resolveTarget } from "../runners/resolve.ts";
import * as argument from "./arguments.ts";
import { EXIT } from "./exit_codes.ts";
import { stdout } from "./streams.ts";

export interface GenerateFlags {
  readonly generate?: number;
  readonly seed?: number;
  readonly save?: string;
  readonly shrink?: boolean;
  readonly jobs?: number;
  readonly timeout?: number;
  readonly resident?: boolean;
}

const DEFAULT_FOLDER = "drift";
const SHOWN_LINES = 12;

function seedNumber(word: string): number {
  if (!/^\d{1,10}$/.test(word)) throw new InvalidArgumentError("Give a whole number.");
  return Number(word);
}

export function addGenerateOptions(drift: Command): Command {
  return drift
    .option(
      "--generate <n>",
      "compare on n random command sequences, in place of cases",
      argument.wholeNumber,
    )
    .option("--seed <s>", "the seed of the first sequence (default: 1)", seedNumber)
    .option(
      "--save <folder>",
      `where a generated difference is saved as a .t file (default: ${DEFAULT_FOLDER})`,
    )
    .option("--no-shrink", "save a generated difference without making it shorter");
}

/** Returns the exit code. */
export async function generateDrift(
  a: string,
  b: string,
  flags: GenerateFlags,
  signal: AbortSignal,
): Promise<number> {
  refuseSavedResults([a, b]);
  const { generate: count = 1, seed = 1, save: folder = DEFAULT_FOLDER, resident } = flags;
  checkFolder(folder);
  const { searchDifferences } = await import("../harness/generate/search.ts");
  const savedBy = new Map<string, string>();
  let done = 0;
  const result = await searchDifferences([
    resolveTarget(a, { resident }),
    resolveTarget(b, { resident }),
  ], {
    count,
    seed,
    jobs: flags.jobs,
    timeoutSeconds: flags.timeout,
    shrink: flags.shrink,
    signal,
    onSequence(difference) {
      showProgress("");
      if (difference) stdout.write(saveAndDescribe(difference, folder, savedBy));
      showProgress(`${++done}/${count} sequences`);
    },
  }).finally(() => showProgress(""));

  const { sequences, agreedSteps, differences, interrupted } = result;
  const verdict = interrupted ? "INTERRUPTED" : differences.length > 0 ? "DRIFT" : "NO DRIFT";
  stdout.write(
    `${sequences} of ${count} sequences from seed ${seed}: ${differences.length} with a difference, ` +
      `${agreedSteps} steps alike\n${verdict} (${visible(a)} against ${visible(b)})\n`,
  );
  if (interrupted) return EXIT.interrupted;
  return differences.length > 0 ? EXIT.fails : EXIT.conforms;
}

function refuseSavedResults(targets: readonly string[]): void {
  const saved = targets.find((name) => name.endsWith(".json"));
  if (saved) {
    throw new InputError(`--generate needs two targets to run, and ${saved} is a saved result`);
  }
}

/** The folder is made only when there is something to save in it. */
function checkFolder(folder: string): void {
  checkWritable(isPresent(folder) ? join(folder, "seed-0.t") : folder.replace(/\/+$/, ""));
}

function showProgress(text: string): void {
  if (stdout.isTerminal) stdout.write(`\r\x1b[K${text}`);
}

/** `savedBy` has the files written so far by their commands, so that a repeat makes no new one. */
function saveAndDescribe(
  difference: Difference,
  folder: string,
  savedBy: Map<string, string>,
): string {
  const { seed, steps, form, targets } = difference;
  const commands = steps[0].map(({ command }) => command).join("\n");
  const earlier = savedBy.get(commands);
  if (earlier) return `seed ${seed}: the same as ${visible(earlier)}\n`;
  const path = save(folder, seed, caseText(difference));
  savedBy.set(commands, path);

  const side = expectedSide(difference);
  const [expected, actual] = [side, 1 - side].map((each) => outcomeOf(steps[each].at(-1)!));
  const common = Math.max(0, expected.concat("").findIndex((line, at) => line !== actual[at]));
  const shown = (lines: readonly string[], sign: string): string[] =>
    lines.slice(common, common + SHOWN_LINES).map((line) => `${sign} ${line}`);
  const note = form === "unsteady" ? ", which did not differ when run again" : "";
  return [
    `seed ${seed}: ${path}, ${steps[0].length} commands${note} (- ${targets[side].name}, + ${
      targets[1 - side].name
    })`,
    `  $ ${steps[0].at(-1)!.command}`,
    ...shown(expected, "-"),
    ...shown(actual, "+"),
  ].map((line) => `${visible(line)}\n`).join("");
}

/** Never replaces a file with other content, which the user may have worked on. */
function save(folder: string, seed: number, text: string): string {
  try {
    Deno.mkdirSync(folder, { recursive: true });
    const taken = new Set(Array.from(Deno.readDirSync(folder), ({ name }) => name));
    for (let copy = 1;; copy++) {
      const name = `seed-${seed}${copy > 1 ? `-${copy}` : ""}.t`;
      const path = join(folder, name);
      if (!taken.has(name)) writeAtomically(path, text);
      if (Deno.readTextFileSync(path) === text) return path;
    }
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`cannot write in ${folder}: ${causeOf(error)}`);
  }
}
