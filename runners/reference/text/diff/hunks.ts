import { type ByteString, isAscii, toByteString } from "../../formats/bytes.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { trimEnd } from "../../formats/strings.ts";
import type { DiffOptions } from "./options.ts";
import { compareTexts, type Region } from "./regions.ts";

export const NO_NEWLINE_MARKER = "\\ No newline at end of file\n";

const FUNCTION_NAME_WIDTH = 40;

/** One `@@` section of a unified diff, with the line numbers that its header shows. */
export interface Hunk {
  readonly oldStart: number;
  readonly oldCount: number;
  readonly newStart: number;
  readonly newCount: number;
  /** The header and the lines. */
  readonly text: ByteString;
}

interface Change extends Region {
  /** The lines that ignored regions above add to the new text; hunks count without them. */
  readonly ignored: number;
}

/** Gathers the changes whose context would touch or overlap. */
function groupChanges(regions: readonly Region[], context: number): Change[][] {
  const groups: Change[][] = [];
  let ignored = 0;
  for (const region of regions) {
    if (region.kind === "blank") ignored += region.b2 - region.b1 - (region.a2 - region.a1);
    if (region.kind !== "changed") continue;
    const group = groups.at(-1), change = { ...region, ignored };
    if (group && region.a1 - group[group.length - 1].a2 <= 2 * context) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function marked(
  sign: string,
  lines: readonly ByteString[],
  start: number,
  end: number,
): ByteString {
  let text = "";
  for (let at = start; at < end; at++) text += sign + lines[at];
  const unterminated = end > start && !lines[end - 1].endsWith("\n");
  return unterminated ? `${text}\n${NO_NEWLINE_MARKER}` : text;
}

/** The last line in a range that starts with a letter or digit, as a hunk header shows it. */
function functionName(
  lines: readonly ByteString[],
  start: number,
  end: number,
): string | undefined {
  for (let at = end - 1; at >= start; at--) {
    if (!/^[A-Za-z0-9]/.test(lines[at])) continue;
    const name = trimEnd(lines[at]);
    // Cutting other text could split a character.
    return ` ${isAscii(name) ? name.slice(0, FUNCTION_NAME_WIDTH) : name}`;
  }
}

function hunk(
  [oldFrom, oldCount]: readonly [number, number],
  [newFrom, newCount]: readonly [number, number],
  title: ByteString,
  body: ByteString,
): Hunk {
  // An empty range is named after the line before it.
  const oldStart = oldCount ? oldFrom + 1 : oldFrom, newStart = newCount ? newFrom + 1 : newFrom;
  const text = `@@ -${oldStart},${oldCount} +${newStart},${newCount} @@${title}\n${body}`;
  return { oldStart, oldCount, newStart, newCount, text };
}

/** The hunks of the unified diff between two texts; none if the options make them equal. */
export function unifiedHunks(old: Uint8Array, next: Uint8Array, options: DiffOptions): Hunk[] {
  if (old.length === 0 && next.length === 0) return [];
  const a = splitAtNewlines(toByteString(old)), b = splitAtNewlines(toByteString(next));
  if (a.length === 0 || b.length === 0) {
    const body = marked("-", a, 0, a.length) + marked("+", b, 0, b.length);
    return [hunk([0, a.length], [0, b.length], "", body)];
  }
  const { context } = options;
  let title = "", searchedTo = 0;
  return groupChanges(compareTexts(old, next, options), context).map((group) => {
    const first = group[0], last = group[group.length - 1];
    const aFrom = Math.max(0, first.a1 - context), aTo = Math.min(a.length, last.a2 + context);
    const bFrom = Math.max(0, first.b1 - first.ignored - context);
    const bTo = last.b2 - last.ignored + aTo - last.a2;
    if (options.showFunction) title = functionName(a, searchedTo, aFrom) ?? title;
    searchedTo = aFrom;
    let body = "", at = aFrom;
    for (const { a1, a2, b1, b2 } of group) {
      body += marked(" ", a, at, a1) + marked("-", a, a1, a2) + marked("+", b, b1, b2);
      at = a2;
    }
    return hunk([aFrom, aTo - aFrom], [bFrom, bTo - bFrom], title, body + marked(" ", a, at, aTo));
  });
}
