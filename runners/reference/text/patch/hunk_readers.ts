/** Readers for the three kinds of hunk. Each starts at its hunk's first line. */
import type { ByteString } from "../../formats/bytes.ts";
import { decodeBinaryLines } from "../../formats/git/binary_hunk.ts";
import { trimEnd } from "../../formats/strings.ts";
import type { LineCursor } from "./line_cursor.ts";
import { type BinaryHunk, MalformedPatch, type TextHunk } from "./model.ts";

const UNIFIED_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const CONTEXT_RANGE = /^(?:---|\*\*\*) (\d+)(?:,(\d+))? (?:---|\*\*\*)/;

/** `\ No newline at end of file`, in any language, takes the line end off the line above. */
function readMissingNewline(input: LineCursor, lines: ByteString[]): void {
  if (lines.length > 0 && input.skip("\\ ")) lines.push(lines.pop()!.replace(/\r?\n$/, ""));
}

function checkedHunk(hunk: TextHunk, number: number, oldCount: number, newCount: number): TextHunk {
  const oldFound = hunk.lines.filter((line) => line[0] !== "+").length;
  const newFound = hunk.lines.filter((line) => line[0] !== "-").length;
  if (oldFound === oldCount && newFound === newCount) return hunk;
  const counts = `${oldFound} ${oldCount} ${newFound} ${newCount}`;
  throw new MalformedPatch(`bad hunk #${number} ${hunk.header} (${counts})`);
}

export function readUnifiedHunk(input: LineCursor, number: number): TextHunk {
  const header = input.take(), fields = UNIFIED_HEADER.exec(header);
  if (!fields) throw new MalformedPatch(`bad hunk #${number}`);
  const [oldStart, oldCount, newStart, newCount] = fields.slice(1).map((text) => Number(text ?? 1));
  const lines: ByteString[] = [];
  for (let oldLeft = oldCount, newLeft = newCount; oldLeft > 0 || newLeft > 0;) {
    const line = input.take();
    if (line === "") throw new MalformedPatch(`bad hunk #${number}: incomplete hunk`);
    // Mailers and editors strip the space from an empty line of context.
    lines.push(line === "\n" || line === "\r\n" ? ` ${line}` : line);
    if (line[0] !== "+") oldLeft--;
    if (line[0] !== "-") newLeft--;
    readMissingNewline(input, lines);
  }
  const hunk = { kind: "text", header, oldStart, newStart, lines } as const;
  return checkedHunk(hunk, number, oldCount, newCount);
}

interface ContextHalf {
  readonly start: number;
  readonly count: number;
  /** With unified signs; none if this half has no change and so is left out. */
  readonly lines: readonly ByteString[];
}

function readContextHalf(input: LineCursor, sign: "-" | "+", number: number): ContextHalf {
  const range = CONTEXT_RANGE.exec(input.take());
  if (!range) throw new MalformedPatch(`bad hunk #${number}`);
  const start = Number(range[1]), count = Number(range[2] ?? start) - start + Math.sign(start);
  const signs = new Map([["  ", " "], ["! ", sign], [`${sign} `, sign]]);
  const lines: ByteString[] = [];
  while (lines.length < count) {
    const mark = signs.get(input.peek().slice(0, 2));
    if (mark === undefined) {
      if (sign === "-" ? input.peek().startsWith("---") : lines.length === 0 || !input.peek()) {
        break;
      }
      throw new MalformedPatch(`bad hunk #${number} old text line ${lines.length}`);
    }
    lines.push(mark + input.take().slice(2));
    readMissingNewline(input, lines);
  }
  return { start, count, lines };
}

/** Reads a hunk of `diff -c`, and gives it in unified form. */
export function readContextHunk(input: LineCursor, number: number): TextHunk {
  input.take();
  const old = readContextHalf(input, "-", number), next = readContextHalf(input, "+", number);
  const lines: ByteString[] = [];
  let at = 0;
  for (const line of next.lines) {
    while (old.lines[at]?.[0] === "-") lines.push(old.lines[at++]);
    if (old.lines[at] === line) at++;
    lines.push(line);
  }
  const header = `@@ -${old.start},${old.count} +${next.start},${next.count} @@\n`;
  const hunk: TextHunk = {
    kind: "text",
    header,
    oldStart: old.start,
    newStart: next.start,
    lines: lines.concat(old.lines.slice(at)),
  };
  return checkedHunk(hunk, number, old.count, next.count);
}

export function readBinaryHunk(input: LineCursor, path: ByteString): BinaryHunk {
  let source = input.take();
  const takeLine = (): ByteString => {
    source += input.peek();
    return trimEnd(input.take(), "\r\n");
  };
  let heading: RegExpExecArray | null = null;
  while (!heading) {
    const line = takeLine();
    if (line === "") throw new MalformedPatch(`could not extract "${path}" binary data`);
    heading = /^(literal|delta) (\d+) *$/.exec(line);
  }
  const lines: ByteString[] = [];
  for (let line = takeLine(); line.length > 1; line = takeLine()) lines.push(line);
  let data: Uint8Array;
  try {
    data = decodeBinaryLines(lines);
  } catch (error) {
    const cause = (error as Error).message;
    throw new MalformedPatch(`could not decode "${path}" binary patch: ${cause}`);
  }
  if (data.length !== Number(heading[2])) {
    throw new MalformedPatch(`"${path}" length is ${data.length} bytes, should be ${heading[2]}`);
  }
  return { kind: heading[1] === "delta" ? "delta" : "literal", data, source };
}
