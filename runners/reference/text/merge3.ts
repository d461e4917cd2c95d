/** Line-based three-way merge of texts. */
import { type ByteString, toBytes } from "../formats/bytes.ts";
import { type Block, matchingBlocks } from "../formats/delta/blocks.ts";
import { splitAtNewlines } from "../formats/delta/lines.ts";

/**
 * What to write where both sides changed the same lines. `markers` shows the two sides, `markers3`
 * the base as well, and `diff` one side whole and the other as changes to the base. The other
 * kinds settle the conflict by keeping one side, or both.
 */
export interface ConflictStyle {
  readonly kind: "markers" | "markers3" | "diff" | "local" | "other" | "union";
  /** The names of the local, other and base versions. */
  readonly labels: readonly ByteString[];
}

export interface MergedText {
  readonly text: ByteString;
  /** Whether the text holds conflict markers. */
  readonly conflicts: boolean;
}

type Lines = readonly ByteString[];

interface Versions {
  readonly base: Lines;
  readonly local: Lines;
  readonly other: Lines;
}

type Marker = (sign: string, label?: ByteString) => ByteString;
type ConflictWriter = (sides: Versions, marker: Marker, labels: Lines) => Lines;

function blocksBetween(from: Lines, to: Lines): Block[] {
  return matchingBlocks(toBytes(from.join("")), toBytes(to.join("")));
}

/** For each line of the base, where it stands in `side`, or -1 if it did not survive. */
function survivors(base: Lines, side: Lines): Int32Array {
  const places = new Int32Array(base.length + 1).fill(-1);
  for (const { a1, a2, b1 } of blocksBetween(base, side)) {
    for (let line = a1; line < a2; line++) places[line] = b1 + line - a1;
  }
  places[base.length] = side.length;
  return places;
}

function sameLines(a: Lines, b: Lines): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

/** The version to keep of a stretch between two lines that survive on both sides, if any. */
function undisputed({ base, local, other }: Versions): Lines | undefined {
  if (sameLines(local, other) || sameLines(other, base)) return local;
  return sameLines(local, base) ? other : undefined;
}

/** Lines that both sides share at the start and the end stay outside the markers. */
function twoWayMarkers({ local, other }: Versions, marker: Marker, labels: Lines): Lines {
  const shortest = Math.min(local.length, other.length);
  let head = 0;
  while (head < shortest && local[head] === other[head]) head++;
  // As in Mercurial, the two may overlap, and the shared lines then appear twice.
  let tail = 0;
  while (tail < shortest && local.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return [
    ...local.slice(0, head),
    marker("<", labels[0]),
    ...local.slice(head, local.length - tail),
    marker("="),
    ...other.slice(head, other.length - tail),
    marker(">", labels[1]),
    ...local.slice(local.length - tail),
  ];
}

function asChanges(base: Lines, side: Lines): { lines: Lines; kept: number } {
  const lines: ByteString[] = [];
  let [from, to, kept] = [0, 0, 0];
  for (const { a1, a2, b1, b2 } of blocksBetween(base, side)) {
    for (; from < a1; from++) lines.push(`-${base[from]}`);
    for (; to < b1; to++) lines.push(`+${side[to]}`);
    for (; from < a2; from++) lines.push(` ${base[from]}`);
    to = b2;
    kept += a2 - a1;
  }
  return { lines, kept };
}

/** The side closer to the base is shown as changes to it. */
function diffMarkers({ base, local, other }: Versions, marker: Marker, labels: Lines): Lines {
  const ours = asChanges(base, local);
  const theirs = asChanges(base, other);
  const body = ours.kept < theirs.kept
    ? [marker("=", labels[0]), local, marker("-", labels[2]), marker("+", labels[1]), theirs.lines]
    : [marker("-", labels[2]), marker("+", labels[0]), ours.lines, marker("=", labels[1]), other];
  return [marker("<"), ...body.flat(), marker(">")];
}

const CONFLICT_WRITERS: Readonly<Record<ConflictStyle["kind"], ConflictWriter>> = {
  markers: twoWayMarkers,
  markers3: ({ base, local, other }, marker, labels) => [
    marker("<", labels[0]),
    ...local,
    marker("|", labels[2]),
    ...base,
    marker("="),
    ...other,
    marker(">", labels[1]),
  ],
  diff: diffMarkers,
  local: ({ local }) => local,
  other: ({ other }) => other,
  union: ({ local, other }) => [...local, ...other],
};

const MARKING_KINDS: readonly ConflictStyle["kind"][] = ["markers", "markers3", "diff"];

/** Applies to `base` the changes of both `local` and `other`. */
export function mergeTexts(
  baseText: ByteString,
  localText: ByteString,
  otherText: ByteString,
  style: ConflictStyle,
): MergedText {
  const [base, local, other] = [baseText, localText, otherText].map((text) =>
    splitAtNewlines(text)
  );
  const lineEnd = local[0]?.match(/\r\n?$/)?.[0] ?? "\n";
  const marker: Marker = (sign, label) => sign.repeat(7) + (label ? ` ${label}` : "") + lineEnd;
  const inLocal = survivors(base, local);
  const inOther = survivors(base, other);
  const pieces: ByteString[] = [];
  let disputed = false;
  let [baseAt, localAt, otherAt] = [0, 0, 0];
  for (let anchor = 0; anchor <= base.length; anchor++) {
    if (inLocal[anchor] < 0 || inOther[anchor] < 0) continue;
    if (localAt < inLocal[anchor] || otherAt < inOther[anchor]) {
      const stretch: Versions = {
        base: base.slice(baseAt, anchor),
        local: local.slice(localAt, inLocal[anchor]),
        other: other.slice(otherAt, inOther[anchor]),
      };
      const lines = undisputed(stretch);
      disputed ||= lines === undefined;
      pieces.push((lines ?? CONFLICT_WRITERS[style.kind](stretch, marker, style.labels)).join(""));
    }
    pieces.push(base[anchor] ?? "");
    [baseAt, localAt, otherAt] = [anchor + 1, inLocal[anchor] + 1, inOther[anchor] + 1];
  }
  return { text: pieces.join(""), conflicts: disputed && MARKING_KINDS.includes(style.kind) };
}

/** Whether some line is a labelled conflict marker. */
export function hasConflictMarkers(text: ByteString): boolean {
  return /(?:^|\n)([<>=+|-])\1{6} /.test(text);
}
