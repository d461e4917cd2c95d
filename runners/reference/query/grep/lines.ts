/** The lines of a text that match a regular expression, and how two such lists differ. */
import type { ByteString } from "../../formats/bytes.ts";

export type Span = readonly [start: number, end: number];

export interface MatchingLine {
  /** From 1. */
  readonly number: number;
  /** Without its line end. A match that crosses line ends takes in all of its lines. */
  readonly text: ByteString;
  readonly firstMatch: Span;
}

export interface ChangedLine extends MatchingLine {
  readonly change?: "+" | "-";
}

/** `regexp` has to be global, here and below. */
function search(regexp: RegExp, text: ByteString, from: number): Span | undefined {
  regexp.lastIndex = from;
  const match = regexp.exec(text);
  return match ? [match.index, match.index + match[0].length] : undefined;
}

export function matchingLines(text: ByteString, regexp: RegExp): MatchingLine[] {
  const lines: MatchingLine[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const match = search(regexp, text, start);
    if (!match) break;
    let lineEnd = text.indexOf("\n", start);
    for (; lineEnd >= 0 && lineEnd < match[0]; lineEnd = text.indexOf("\n", start)) {
      start = lineEnd + 1;
      number++;
    }
    const next = text.indexOf("\n", match[1]) + 1 || text.length + 1;
    const firstMatch = [match[0] - start, match[1] - start] as const;
    lines.push({ number, text: text.slice(start, next - 1), firstMatch });
    start = next;
  }
  return lines;
}

/** A line cut into the pieces that match and those between them. */
export function piecesOf(
  { text, firstMatch }: MatchingLine,
  regexp: RegExp,
): { text: ByteString; matched: boolean }[] {
  const spans = [firstMatch];
  for (let from = firstMatch[1]; from < text.length;) {
    const span = search(regexp, text, from);
    if (!span) break;
    if (span[1] > from) spans.push(span);
    from = Math.max(span[1], from + 1);
  }
  const pieces = [];
  let at = 0;
  for (const [start, end] of spans) {
    if (at < start) pieces.push({ text: text.slice(at, start), matched: false });
    pieces.push({ text: text.slice(start, end), matched: true });
    at = end;
  }
  return at < text.length ? [...pieces, { text: text.slice(at), matched: false }] : pieces;
}

/** The longest run of equal lines; of several, the earliest. */
function longestRun(
  old: readonly MatchingLine[],
  next: readonly MatchingLine[],
): { oldAt: number; nextAt: number; length: number } {
  const places = Map.groupBy(next.keys(), (at) => next[at].text);
  let best = { oldAt: 0, nextAt: 0, length: 0 }, endingAt = new Map<number, number>();
  for (const [i, { text }] of old.entries()) {
    const previous = endingAt;
    endingAt = new Map();
    for (const j of places.get(text) ?? []) {
      const length = (previous.get(j - 1) ?? 0) + 1;
      endingAt.set(j, length);
      if (length > best.length) best = { oldAt: i + 1 - length, nextAt: j + 1 - length, length };
    }
  }
  return best;
}

/** The lines that went and came between two lists, in order; a line that only moved down is neither. */
export function* changedLines(
  before: readonly MatchingLine[],
  after: readonly MatchingLine[],
): Generator<ChangedLine> {
  const pending = [[before, after]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [old, next] = pair;
    const { oldAt, nextAt, length } = longestRun(old, next);
    if (length > 0) {
      pending.push(
        [old.slice(oldAt + length), next.slice(nextAt + length)],
        [old.slice(0, oldAt), next.slice(0, nextAt)],
      );
      continue;
    }
    for (const line of old) yield { ...line, change: "-" };
    for (const line of next) yield { ...line, change: "+" };
  }
}
