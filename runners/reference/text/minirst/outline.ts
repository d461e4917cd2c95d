/** The first reading of a document: what indentation alone decides. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitLines, trimEnd, trimStart } from "../../formats/strings.ts";
import { type Block, BULLET, indentOf } from "./blocks.ts";

const CONTAINER = ".. container::";

/** The runs of lines between blank ones. */
export function paragraphs(text: ByteString, margin: number): Block[] {
  const runs = trimEnd(trimStart(text, "\n")).split(/\n[ \t\n\r\v\f]*\n/);
  return runs.map((run) => splitLines(run)).filter((lines) => lines.length > 0).map((lines) => {
    const indent = lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
    return { kind: "paragraph", indent: margin + indent, lines: lines.map((l) => l.slice(indent)) };
  });
}

/** How many blocks from `start` on are indented beyond `indent`. */
function countNested(blocks: readonly Block[], start: number, indent: number): number {
  let end = start;
  while (end < blocks.length && blocks[end].indent > indent) end++;
  return end - start;
}

function announcesLiteral({ lines }: Block): boolean {
  const isBareDirective = lines.length === 1 && /^\.\. [^ ]*$/.test(lines[0]);
  return lines.at(-1)!.endsWith("::") && (!isBareDirective || lines[0].endsWith(" ::"));
}

/** `::` alone vanishes, ` ::` leaves nothing, and `word::` leaves one colon. */
function withoutMarker(block: Block): Block[] {
  if (block.lines.join("\n") === "::") return [];
  return [{ ...block, lines: block.lines.with(-1, block.lines.at(-1)!.replace(/ ::$|:$/, "")) }];
}

/** Marks what is indented under a `::`, and moves it out to that paragraph's text. */
export function markLiterals(blocks: readonly Block[]): Block[] {
  const marked: Block[] = [];
  for (let at = 0; at < blocks.length;) {
    const block = blocks[at++];
    if (at === blocks.length || !announcesLiteral(block)) {
      marked.push(block);
      continue;
    }
    marked.push(...withoutMarker(block));
    const lead = marked.at(-1) ?? blocks.at(-1)!;
    const indent = block.indent + (BULLET.exec(lead.lines[0])?.[0].length ?? 0);
    const shift = blocks[at].indent - indent;
    for (let left = countNested(blocks, at, indent); left > 0; left--, at++) {
      marked.push({ kind: "literal", lines: blocks[at].lines, indent: blocks[at].indent - shift });
    }
  }
  return marked;
}

/** Unwraps the containers that have one of their dotted names in `keep`, and drops the others. */
export function resolveContainers(
  blocks: readonly Block[],
  keep: readonly ByteString[],
): { readonly blocks: Block[]; readonly pruned: ByteString[] } {
  const pending = [...blocks];
  const kept: Block[] = [];
  const pruned: ByteString[] = [];
  for (let at = 0; at < pending.length;) {
    const block = pending[at++];
    if (
      at === pending.length || block.kind !== "paragraph" || !block.lines[0].startsWith(CONTAINER)
    ) {
      kept.push(block);
      continue;
    }
    const name = block.lines[0].slice(CONTAINER.length + 1);
    const end = at + countNested(pending, at, block.indent);
    if (name.split(".").some((part) => keep.includes(part))) {
      const shift = pending[at].indent - block.indent;
      for (let i = at; i < end; i++) {
        pending[i] = { ...pending[i], indent: pending[i].indent - shift };
      }
    } else {
      pruned.push(name);
      at = end;
    }
  }
  return { blocks: kept, pruned };
}
