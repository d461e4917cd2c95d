/** Colours a unified diff. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import { matchingBlocks } from "../../formats/delta/blocks.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { trimEnd } from "../../formats/strings.ts";
import type { Painter } from "../color.ts";

const HEADER_LABELS: readonly (readonly [RegExp, string])[] = [
  [/^diff/, "diff.diffline"],
  [/^---/, "diff.file_a"],
  [/^\+\+\+/, "diff.file_b"],
  [/^(copy|rename|old|new|deleted|index|similarity)/, "diff.extended"],
];

const SIDE_LABELS: Readonly<Record<string, string>> = { "-": "diff.deleted", "+": "diff.inserted" };
const WORD = /\t+| +|[\w\x80-\xff]+|[^]/g;

/** A line, or a part of one: tabs and the space before a line end have labels of their own. */
function paintText(paint: Painter, text: ByteString, label: string): ByteString {
  const body = text.replace(/\r?\n$/, "");
  const visible = body === text ? text : trimEnd(body);
  return visible.replace(/\t+|[^\t]+/g, (run) => paint(run, run[0] === "\t" ? "diff.tab" : label)) +
    paint(body.slice(visible.length), "diff.trailingwhitespace") + text.slice(body.length);
}

/** Removed lines, then added ones, with the words that differ set apart from the rest. */
function paintWords(paint: Painter, sides: readonly ByteString[][]): ByteString {
  const [old, next] = sides.map((words) =>
    toBytes(words.map((word) => word === "\n" ? word : `${word}\n`).join(""))
  );
  const blocks = matchingBlocks(old, next);
  const cuts = [blocks.flatMap(({ a1, a2 }) => [a1, a2]), blocks.flatMap(({ b1, b2 }) => [b1, b2])];
  let output = "";
  for (const [side, [sign, label]] of Object.entries(SIDE_LABELS).entries()) {
    let startsLine = true;
    for (const [at, end] of cuts[side].entries()) {
      const run = sides[side].slice(cuts[side][at - 1] ?? 0, end).join("");
      for (const piece of splitAtNewlines(run)) {
        if (startsLine) output += paint(sign, label);
        output += paintText(paint, piece, `${label}.${at % 2 === 0 ? "changed" : "unchanged"}`);
        startsLine = piece.endsWith("\n");
      }
    }
  }
  return output;
}

function paintChange(paint: Painter, lines: readonly ByteString[], byWord: boolean): ByteString {
  const sides = Object.keys(SIDE_LABELS).map((sign) =>
    lines.flatMap((line) => byWord && line[0] === sign ? line.slice(1).match(WORD) ?? [] : [])
  );
  if (sides.every((words) => words.length > 0)) return paintWords(paint, sides);
  return lines.map((line) => paintText(paint, line, SIDE_LABELS[line[0]])).join("");
}

/** Each piece ends at a line end. `byWord` is `diff.word-diff`. */
export function* paintDiff(
  paint: Painter,
  pieces: Iterable<ByteString>,
  byWord: boolean,
): Generator<ByteString> {
  let inHeader = false;
  for (const piece of pieces) {
    let output = "";
    const change: ByteString[] = [];
    for (const line of splitAtNewlines(piece)) {
      inHeader = inHeader ? line[0] !== "@" : !" +-@\\\n".includes(line[0]);
      if (!inHeader && line[0] in SIDE_LABELS) {
        change.push(line);
        continue;
      }
      const label = line[0] === "@"
        ? "diff.hunk"
        : inHeader && HEADER_LABELS.find(([start]) => start.test(line))?.[1];
      const visible = trimEnd(line), space = line.slice(visible.length, -1);
      output += paintChange(paint, change.splice(0), byWord);
      output += label
        ? `${paint(visible, label)}${paint(space, "diff.trailingwhitespace")}\n`
        : line;
    }
    yield output + paintChange(paint, change, byWord);
  }
}
