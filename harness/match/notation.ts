/** Transcript notation: how bytes of output are written as lines of a .t file. */
import { type Bytes, CONTROL_ESCAPES, hexEscape } from "../bytes.ts";
import type { DialectName } from "../result.ts";

const NO_EOL = " (no-eol)";
export const ESC = " (esc)";

const UNPRINTABLE = { hg: /[^\t -~]/, cram: /[^ -~]/ } as const;
const NEEDS_ESCAPE = { hg: /[^\t -[\]-~]/g, cram: /[^ -[\]-~]/g } as const;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\r": "\\r", "\t": "\\t" };
const PROMPT = /^(?:\$ |> |>>> |\.\.\. )/;
const ANNOTATION = / \((?:re|esc|no-eol|\?|[^()]+ !)\)$/;

/** Splits after each LF and, as run-tests.py and cram do, after each CR that no LF follows. */
export function splitOutput(output: Bytes): Bytes[] {
  return output.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** What an expected line is compared with: the line without its LF, or with `(no-eol)`. */
export function comparable(line: Bytes): Bytes {
  return line.endsWith("\n") ? line.slice(0, -1) : line + NO_EOL;
}

/** The N of an `[N]` line, which stands for an exit code. */
export function exitCodeIn(text: Bytes): number | null {
  const code = text.startsWith("[") && /^\[[1-9]\d{0,2}\]$/.test(text) && Number(text.slice(1, -1));
  return code && code < 256 ? code : null;
}

/**
 * Writes one line of output, given with its LF, so that it reads back as itself and not as a
 * prompt, an annotation or, if it is `last`, an exit code.
 */
export function notate(line: Bytes, dialect: DialectName, last: boolean): string {
  const complete = line.endsWith("\n");
  const body = complete ? line.slice(0, -1) : line;
  const badStart = PROMPT.test(body) ||
    (complete ? last && exitCodeIn(body) !== null : PROMPT.test(`${body} `));
  const badEnd = complete && body.endsWith(")") && ANNOTATION.test(body);
  if (!badStart && !badEnd && !UNPRINTABLE[dialect].test(body)) return comparable(line);
  let text = escapeBytes(body, dialect);
  if (badStart) text = hexEscape(text[0]) + text.slice(1);
  if (badEnd) text = text.slice(0, -1) + hexEscape(")");
  return text + (complete ? "" : NO_EOL) + ESC;
}

export function escapeBytes(bytes: Bytes, dialect: DialectName): string {
  return bytes.replace(NEEDS_ESCAPE[dialect], (byte) => SHORT_ESCAPES[byte] ?? hexEscape(byte));
}

/** Reads Python's string escapes. Any other backslash stands for itself. */
export function unescapeBytes(text: Bytes): Bytes {
  return text.replace(/\\(x[0-9a-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g, (_, code: string) => {
    if (code[0] === "x") return String.fromCharCode(parseInt(code.slice(1), 16));
    if (/^\d/.test(code)) return String.fromCharCode(parseInt(code, 8) & 0xff);
    return CONTROL_ESCAPES[code] ?? code;
  });
}

/** The bytes that a step printed, after substitutions, from its result. */
export function outputBytes(
  step: { readonly actual: readonly string[]; readonly exitCode: number | null },
): Uint8Array {
  const lines = (step.exitCode ? step.actual.slice(0, -1) : step.actual).map((line) => {
    const escaped = line.endsWith(ESC);
    const text = escaped ? line.slice(0, -ESC.length) : line;
    const body = text.endsWith(NO_EOL) ? text.slice(0, -NO_EOL.length) : `${text}\n`;
    return escaped ? unescapeBytes(body) : body;
  });
  return Uint8Array.from(lines.join(""), (byte) => byte.charCodeAt(0));
}
