import { writeAtomically } from "./atomic_write.ts";
import { fromArray } from "./bytes.ts";
import type { CaseFile } from "./discover.ts";
import { causeOf } from "./errors.ts";
import type { CaseRun } from "./execute/case.ts";
import type { Judgement } from "./execute/judge.ts";
import type { CaseResult, Warning } from "./result.ts";
import type { Transcript } from "./transcript/parse.ts";
import { type Edit, keepsBlankIndent, rewrite } from "./transcript/rewrite.ts";

/** Whether some step of a file printed other output than expected. */
export function hasUpdates(runs: readonly CaseRun[]): boolean {
  return runs.some(({ judgements }) => judgements.some(({ alignment }) => alignment));
}

/**
 * Rewrites the expected output of a file's failed steps, given the runs of all its variants.
 * The results come back with those steps marked, and with a warning for each that was left.
 */
export function updateFile(file: CaseFile, runs: readonly CaseRun[]): CaseResult[] {
  const transcript = file.transcript as Transcript;
  const judgements = runs.flatMap((run) => run.judgements);
  const suspects = new Set(runs.flatMap(({ result }) => result.warnings.map(({ line }) => line)));
  const stripped = !file.builtIn && isStripped(transcript, judgements);
  const edits = new Map<number, Edit>();
  const warnings: Warning[] = [];
  const leave = (line: number | null, cause: string): void =>
    void warnings.push({ line, message: `not updated: ${cause}` });

  const compared = judgements.filter(({ result }) => result.exitCode !== null);
  for (const [line, variants] of Map.groupBy(compared, ({ step }) => step.line)) {
    if (!variants.some(({ alignment }) => alignment)) continue;
    const [edit, ...others] = variants.map((judgement) => editFor(judgement, stripped));
    if (others.some((other) => JSON.stringify(other) !== JSON.stringify(edit))) {
      leave(line, "the #testcases variants differ here; mark the lines with (NAME !)");
    } else if (edit.remove.some((removed) => suspects.has(removed))) {
      leave(line, "that would delete a line that looks like a command");
    } else edits.set(line, edit);
  }

  try {
    for (const judgement of judgements) refuseMishap(judgement);
    if (fromArray(Deno.readFileSync(file.path)) !== fromArray(file.bytes)) {
      throw new Error("the file changed during the run");
    }
    if (edits.size > 0) {
      writeAtomically(file.path, rewrite(transcript, [...edits.values()], stripped));
    }
  } catch (error) {
    edits.clear();
    leave(null, causeOf(error));
  }
  return runs.map(({ result }, index) => ({
    ...result,
    warnings: index === 0 ? [...result.warnings, ...warnings] : result.warnings,
    steps: result.steps.map((step) =>
      step.status === "fail" && edits.has(step.line) ? { ...step, updated: true } : step
    ),
  }));
}

/** The exit codes of a program that died of SIGILL, SIGABRT, SIGBUS, SIGFPE or SIGSEGV. */
const CRASH_CODES = [132, 134, 135, 136, 139];

/** What new output shows when the machine or the target broke down, and the case did not change. */
const MISHAPS: readonly (readonly [RegExp, string])[] = [
  [/No space left on device|Disk quota exceeded/, "the disk was full"],
  [/\/hgconform-\w+\/bin\/hg: /, "the target could not be started"],
];

/** After a breakdown no step's output can be trusted, so the whole file stays as it is. */
function refuseMishap({ step, result }: Judgement): void {
  const news = result.diff?.filter(({ kind }) => kind === "extra").map(({ text }) => text) ?? [];
  const cause = CRASH_CODES.some((code) => result.exitCode === code && news.at(-1) === `[${code}]`)
    ? "a program crashed"
    : MISHAPS.find(([sign]) => news.some((text) => sign.test(text)))?.[1];
  if (cause === undefined || result.status !== "fail") return;
  throw new Error(`${cause} at line ${step.line}; if that is meant, write its output by hand`);
}

/** Whether the file shows that its blank output lines are saved without their indent. */
function isStripped(transcript: Transcript, judgements: readonly Judgement[]): boolean {
  return !keepsBlankIndent(transcript) &&
    judgements.some(({ step, leniency }) =>
      leniency === "empty-lines" || step.expected.some(({ text }) => text === "")
    );
}

function editFor({ step, result, alignment = [] }: Judgement, stripped: boolean): Edit {
  let end = alignment.length;
  // The empty lines that already follow the step serve as its last blank lines of output.
  for (let spare = stripped ? step.emptyLinesBelow : 0; spare > 0; spare--, end--) {
    const last = alignment[end - 1];
    if (last?.kind !== "extra" || result.actual[last.index] !== "") break;
  }
  const remove: number[] = [];
  const insert: Edit["insert"][number][] = [];
  let after = step.lastSourceLine;
  for (const { kind, index } of alignment.slice(0, end)) {
    if (kind === "extra") insert.push({ after, text: result.actual[index] });
    else if (kind === "missing") remove.push(step.expected[index].line);
    else after = step.expected[index].line;
  }
  return { remove, insert };
}
