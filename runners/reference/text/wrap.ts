import type { ByteString } from "../formats/bytes.ts";
import { Encoding } from "./encoding.ts";

export interface WrapOptions {
  readonly width: number;
  readonly firstIndent?: ByteString;
  readonly hangingIndent?: ByteString;
  readonly encoding?: Encoding;
}

/** The width used when the indent alone would fill the line. */
const FALLBACK_WIDTH = 78;

const WORD = "[\\p{L}\\p{N}_]";
const LETTER = "[\\p{L}\\p{Nl}\\p{No}_]";
const BEFORE_DASH = "[\\p{L}\\p{N}_!\"'&.,?]";
/** A line may break after a hyphen with two letters on each side, and around a dash. */
const INNER_BREAK = [
  `(?<=(?:${LETTER}{2}|${LETTER}-${LETTER})-)(?=${LETTER}-?${LETTER})`,
  `(?<=${BEFORE_DASH})(?=--+${WORD})`,
  `(?<=${BEFORE_DASH}--+)(?=${WORD})`,
].join("|");

/** Replaces each tab with spaces up to the next multiple of eight characters. */
function expandTabs(text: string): string {
  if (!text.includes("\t")) return text;
  return text.replace(
    /[^\r\n]+/g,
    (line) =>
      line.split("\t").reduce((done, next) => done + " ".repeat(8 - [...done].length % 8) + next),
  );
}

/** Words, parts of hyphenated words and runs of spaces, last first. */
function pieces(text: string): string[] {
  const runs = expandTabs(text).replace(/[\n\v\f\r]/g, " ").match(/ +|[^ ]+/g) ?? [];
  return runs.flatMap((run) => run.includes("-") ? run.split(new RegExp(INNER_BREAK, "u")) : run)
    .reverse();
}

function isBlank(piece: string | undefined): boolean {
  return piece !== undefined && /^[\s\x1c-\x1f\x85]*$/.test(piece);
}

/** Enough of a piece to overfill a line, so that a huge word is not measured for every line. */
function front(piece: string, room: number, encoding: Encoding): string {
  if (piece.length <= 4 * room + 4) return piece;
  const start = piece.slice(0, 4 * room + 4);
  return encoding.unicodeWidth(start) > room + 2 ? start : piece;
}

/** Takes from `pending` what fits in `room` columns; a word wider than a line is cut. */
function takeLine(pending: string[], room: number, encoding: Encoding): string[] {
  const line: string[] = [];
  let left = room;
  const nextWidth = (): number => encoding.unicodeWidth(front(pending.at(-1)!, room, encoding));
  while (pending.length > 0 && nextWidth() <= left) {
    left -= nextWidth();
    line.push(pending.pop()!);
  }
  if (pending.length === 0 || nextWidth() <= room) return line;
  const word = pending.pop()!;
  const characters = [...front(word, room, encoding)];
  left = Math.max(left, 1);
  const fitting = characters.findIndex((character) =>
    (left -= encoding.unicodeWidth(character)) < 0
  );
  // A wide character goes on a one-column line rather than nowhere.
  const count = fitting < 0 ? characters.length : Math.max(fitting, line.length === 0 ? 1 : 0);
  line.push(characters.slice(0, count).join(""));
  pending.push(word.slice(line.at(-1)!.length));
  return line;
}

/** Fills one paragraph to a width in terminal columns. The result has no final line end. */
export function wrap(text: ByteString, options: WrapOptions): ByteString {
  const { firstIndent = "", hangingIndent = "", encoding = new Encoding() } = options;
  const deepest = Math.max(firstIndent.length, hangingIndent.length);
  const width = options.width > deepest ? options.width : Math.max(FALLBACK_WIDTH, deepest + 1);
  const [first, hanging] = [firstIndent, hangingIndent].map((each) => encoding.decodeOrAbort(each));
  const pending = pieces(encoding.decodeOrAbort(text));
  const lines: string[] = [];
  while (pending.length > 0) {
    if (lines.length > 0 && isBlank(pending.at(-1))) pending.pop();
    const indent = lines.length === 0 ? first : hanging;
    const line = takeLine(pending, width - [...indent].length, encoding);
    if (isBlank(line.at(-1))) line.pop();
    if (line.length > 0) lines.push(indent + line.join(""));
  }
  return encoding.encode(lines.join("\n"));
}
