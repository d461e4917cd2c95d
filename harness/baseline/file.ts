/**
 * The baseline file: a list of accepted failures.
 *
 *     convert: not planned
 *     cases/bundle2/params.t: stream parameters are ignored
 *       $ hg unbundle shiny.hg
 *       (2) $ hg log
 */
import { writeAtomically } from "../atomic_write.ts";
import { fromText } from "../bytes.ts";
import { InputError } from "../errors.ts";
import { oneLine, spellKey, type StepKey } from "../step_keys.ts";
import { isPresent, readTextFile } from "../text_file.ts";
import { encodeFile } from "../transcript/form.ts";

interface Placed {
  readonly line: number;
  /** The comments and blank lines above it, which a rewrite keeps. */
  readonly above: readonly string[];
}

export interface AcceptedStep extends StepKey, Placed {}

export interface BaselineEntry extends Placed {
  /** A case, an area, a group or a requirement. */
  readonly name: string;
  readonly reason: string;
  /** If there are none, every step under the name is accepted. */
  readonly steps: readonly AcceptedStep[];
}

export interface Baseline {
  readonly path: string;
  readonly entries: readonly BaselineEntry[];
  /** The comments at the end. */
  readonly below: readonly string[];
}

const STEP = /^(?:\(([1-9]\d*)\)\s*)?\$(?:\s(.*))?$/s;
const ENTRY = /^("(?:[^"\\\0-\x1f]|\\["\\bfnrt]|\\u[0-9a-f]{4})*"|[^:]+?)\s*:\s*(.*)$/s;

/** Reads a baseline. Throws `InputError` with the file, the line and the cause. */
export function readBaseline(path: string): Baseline {
  return parseBaseline(readTextFile(path).text, path);
}

export function parseBaseline(text: string, path: string): Baseline {
  const entries: (BaselineEntry & { steps: AcceptedStep[] })[] = [];
  const above: string[] = [];
  text.trimEnd().split("\n").forEach((raw, index) => {
    const content = raw.trim(), line = index + 1;
    const refuse: (cause: string) => never = (cause) => {
      throw new InputError(`${path}:${line}: ${cause}`);
    };
    if (content === "" || content.startsWith("#")) return above.push(raw.trimEnd());
    if (content.includes("\x1b")) refuse("it has a terminal's colour codes; save it as plain text");
    const step = STEP.exec(content);
    if (step) {
      const entry = entries.at(-1) ?? refuse('a step needs a line "CASE: reason" above it');
      const [, occurrence = 1, command = ""] = step;
      const key = { command: oneLine(command), occurrence: Number(occurrence) };
      return entry.steps.push({ ...key, line, above: above.splice(0) });
    }
    if (/^[{[]/.test(content) && entries.length === 0) {
      refuse("this is not a baseline; --update-baseline writes one, and drift compares results");
    }
    const [, name, reason] = ENTRY.exec(content) ??
      refuse('expected "NAME: reason", or a step as "$ command"');
    if (reason === "") refuse(`${name} needs a reason after the colon`);
    entries.push({ name: unquote(name), reason, steps: [], line, above: above.splice(0) });
  });
  return { path, entries, below: text.trim() === "" ? [] : above };
}

function unquote(name: string): string {
  try {
    return name.startsWith('"') ? JSON.parse(name) : name.replace(/^\.\//, "");
  } catch {
    return name;
  }
}

export function printBaseline({ entries, below }: Baseline): string {
  const lines = entries.flatMap(({ name, reason, steps, above }) => [
    ...above,
    `${/^[\s"#$([{]|[:\p{Cc}]|\s$/u.test(name) ? JSON.stringify(name) : name}: ${reason}`,
    ...steps.flatMap((step) => [...step.above, `  ${spellKey(step)}`]),
  ]);
  return [...lines, ...below].map((line) => `${line}\n`).join("");
}

/** Writes it to its path, in the encoding and with the line ends that the file there has. */
export function writeBaseline(baseline: Baseline): void {
  const text = printBaseline(baseline);
  if (!isPresent(baseline.path)) return writeAtomically(baseline.path, text);
  const { form, newline } = readTextFile(baseline.path);
  writeAtomically(baseline.path, encodeFile(form, fromText(text.replaceAll("\n", newline))));
}
