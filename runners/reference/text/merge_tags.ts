/**
 * Three-way merge of `.hgtags` files by meaning. A tag's lines are its history, and of two
 * histories that end differently the longer one wins. The local file's order of lines is kept.
 */
import type { ByteString } from "../formats/bytes.ts";
import { type Node, NULL_NODE } from "../formats/node.ts";
import { splitLines, trim } from "../formats/strings.ts";

interface TagLine {
  readonly node: Node;
  /** Where the local file has this line. */
  readonly place?: number;
}

type Histories = Map<ByteString, TagLine[]>;

export interface MergedTags {
  readonly text: ByteString;
  /** The tags that the two sides moved equally often to different changesets, sorted. */
  readonly disputed: readonly ByteString[];
}

function parseHistories(text: ByteString, withPlaces: boolean): Histories {
  const histories: Histories = new Map();
  for (const [place, line] of splitLines(text).entries()) {
    const match = /^((?:[0-9a-f]{2})*) ([^]*)$/i.exec(line);
    if (!match) continue;
    const name = trim(match[2]);
    if (!histories.has(name)) histories.set(name, []);
    histories.get(name)!.push({ node: match[1], place: withPlaces ? place : undefined });
  }
  return histories;
}

/** A tag whose lines were deleted from the file counts as removed by one more line. */
function withRemovals(side: Histories, base: Histories): Histories {
  for (const [name, lines] of base) {
    if (side.has(name)) continue;
    side.set(name, lines.at(-1)!.node === NULL_NODE ? lines : [...lines, { node: NULL_NODE }]);
  }
  return side;
}

function combine(local: TagLine[], other: TagLine[]): TagLine[] | undefined {
  if (local.length === other.length && local.at(-1)!.node !== other.at(-1)!.node) return undefined;
  const [loser, winner] = local.length >= other.length ? [other, local] : [local, other];
  let shared = 0;
  while (shared < loser.length && loser[shared].node === winner[shared].node) shared++;
  return [...local.slice(0, shared), ...loser.slice(shared), ...winner.slice(shared)];
}

/** Each run of neighbouring local lines stays in place, with the new lines that follow it. */
function layOut(histories: Histories): ByteString {
  const runs: { place: number; text: ByteString }[] = [];
  for (const [name, lines] of histories) {
    let previous = lines.find(({ place }) => place !== undefined)?.place ?? -1;
    runs.push({ place: previous, text: "" });
    for (const { node, place = previous } of lines) {
      if (place > previous + 1) runs.push({ place, text: "" });
      runs.at(-1)!.text += `${node} ${name}\n`;
      previous = place;
    }
  }
  return runs.sort((a, b) => a.place - b.place).map(({ text }) => text).join("") || "\n";
}

export function mergeTagFiles(base: ByteString, local: ByteString, other: ByteString): MergedTags {
  const original = parseHistories(base, false);
  const merged = withRemovals(parseHistories(local, true), original);
  const disputed: ByteString[] = [];
  for (const [name, theirs] of withRemovals(parseHistories(other, false), original)) {
    const lines = merged.has(name) ? combine(merged.get(name)!, theirs) : theirs;
    if (lines) {
      // Tags without a place in the local file come in the other side's order.
      merged.delete(name);
      merged.set(name, lines);
    } else disputed.push(name);
  }
  return { text: layOut(merged), disputed: disputed.sort() };
}
