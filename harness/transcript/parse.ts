import type { Bytes } from "../bytes.ts";
import { causeOf } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { DialectName } from "../result.ts";
import {
  commonestEnd,
  decodeFile,
  encodeFile,
  type Form,
  type Newline,
  splitAtLineEnds,
} from "./form.ts";

export interface Syntax {
  /** Only `hg` has directives, inline Python, `(?)` and `(feature !)`. */
  readonly dialect: DialectName;
  readonly indent: number;
}

export const HG_SYNTAX: Syntax = { dialect: "hg", indent: 2 };

type Directive = "require" | "if" | "else" | "endif" | "testcases";
type Indented = "command" | "continuation" | "python" | "python-continuation" | "output";

export type Line =
  & {
    /** The whole line, without its end. */
    readonly text: Bytes;
    /** Empty for a last line that has none. */
    readonly end: Newline | "";
  }
  & (
    | { readonly kind: "prose" }
    | { readonly kind: Indented; readonly body: Bytes }
    | { readonly kind: Directive | "checks"; readonly words: readonly string[] }
  );

/** A .t file, line by line, with all that is needed to print it back byte for byte. */
export interface Transcript {
  readonly syntax: Syntax;
  readonly form: Form;
  readonly newline: Newline;
  readonly lines: readonly Line[];
}

/** A fault that keeps a whole transcript from running. */
export class TranscriptError extends Error {
  override readonly name = "TranscriptError";
  constructor(readonly line: number, message: string) {
    super(message);
  }
}

export function isRequirementId(word: string): boolean {
  return /^[A-Za-z0-9][\w-]*(\.[\w+-]+)+$/.test(word);
}

/** Classifies the lines of a file. Only a broken encoding and too many lines are refused here. */
export function parse(file: Uint8Array, syntax: Syntax = HG_SYNTAX): Transcript {
  let form: Form, content: Bytes;
  try {
    ({ form, content } = decodeFile(file));
  } catch (error) {
    throw new TranscriptError(1, causeOf(error));
  }
  const pieces = splitAtLineEnds(content, LIMITS.transcriptLines + 1);
  if (pieces[2 * LIMITS.transcriptLines] || pieces[2 * LIMITS.transcriptLines + 1]) {
    const limit = LIMITS.transcriptLines;
    throw new TranscriptError(limit + 1, `the file passes the limit of ${limit} lines`);
  }
  const lines: Line[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const end = (pieces[at + 1] ?? "") as Line["end"];
    if (end !== "" || pieces[at] !== "") lines.push(classify(pieces[at], end, syntax));
  }
  restoreBarePrompts(lines);
  return { syntax, form, newline: commonestEnd(lines), lines };
}

/** Stripping trailing spaces leaves only the prompt of an empty line. The next line tells. */
function restoreBarePrompts(lines: Line[]): void {
  for (let index = lines.length - 2; index >= 0; index--) {
    const line = lines[index], { kind } = lines[index + 1];
    if (line.kind !== "output") continue;
    if (line.body === "$" && kind === "continuation") {
      lines[index] = { ...line, kind: "command", body: "" };
    } else if (
      line.body === ">" && kind === "continuation" ||
      line.body === "..." && kind === "python-continuation"
    ) lines[index] = { ...line, kind, body: "" };
  }
}

/** The inverse of `parse`. */
export function print(
  { form, lines }: { readonly form: Form; readonly lines: readonly Pick<Line, "text" | "end">[] },
): Uint8Array {
  return encodeFile(form, lines.map(({ text, end }) => text + end).join(""));
}

const SHELL_PROMPTS = [["$ ", "command"], ["> ", "continuation"]] as const;
const PROMPTS = {
  cram: SHELL_PROMPTS,
  hg: [...SHELL_PROMPTS, [">>> ", "python"], ["... ", "python-continuation"]],
} as const;

function classify(text: Bytes, end: Line["end"], { dialect, indent }: Syntax): Line {
  if (text.startsWith(" ".repeat(indent))) {
    for (const [prompt, kind] of PROMPTS[dialect]) {
      if (text.startsWith(prompt, indent)) {
        return { kind, text, end, body: text.slice(indent + prompt.length) };
      }
    }
    return { kind: "output", text, end, body: text.slice(indent) };
  }
  const directive = dialect === "hg" && /^#(require|if|else|endif|testcases)(?![\w-])/.exec(text);
  if (directive) {
    const words = text.slice(directive[0].length).replace(/[ \t]#.*/s, "").match(/[^ \t\r]+/g);
    return { kind: directive[1] as Directive, text, end, words: words ?? [] };
  }
  if (text.startsWith("Checks:")) {
    const words = text.slice("Checks:".length).match(/[^ \t\r,]+/g) ?? [];
    if (words.every(isRequirementId)) return { kind: "checks", text, end, words };
  }
  return { kind: "prose", text, end };
}
