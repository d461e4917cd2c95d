/** Tells what each paragraph of a document is. */
import type { ByteString } from "../../formats/bytes.ts";
import { lowerAscii, trim, trimEnd } from "../../formats/strings.ts";
import type { Encoding } from "../encoding.ts";
import { type Block, BULLET, type Lines } from "./blocks.ts";
import { markLiterals, paragraphs, resolveContainers } from "./outline.ts";

const UNDERLINE = /^([-=`:.'"~^_*+#])\1+$/;
const OPTION = /^(?:(-[a-zA-Z0-9]), )?(--[a-z0-9-]+)([^\n]*)  +([^\n]*)$/;
const FIELD = /^:(?![: ])([^\n]*)(?<! ): +([^\n]*)/;
const ADMONITION = /^\.\. (attention|caution|danger|error|hint|important|note|tip|warning)::/i;

/** The bytes at the start of `text` that fill exactly `columns`, or all that there are. */
function leadingColumns(text: ByteString, columns: number, encoding: Encoding): ByteString {
  for (let end = columns; end < text.length; end++) {
    const piece = text.slice(0, end);
    if (encoding.decode(piece) !== undefined && encoding.width(piece) >= columns) return piece;
  }
  return text;
}

/** Rows between two equal rules of `=`; a third rule makes the first row a header. */
function asTable(block: Block, encoding: Encoding): Block {
  const { kind, lines, lines: [rule] } = block;
  if (kind !== "paragraph" || lines.length < 3 || rule[0] !== "=" || lines.at(-1) !== rule) {
    return block;
  }
  const starts = Array.from(rule.matchAll(/(?<=^| )=/g), (match) => match.index);
  const cells = (line: ByteString): Lines => {
    let rest = line;
    return starts.map((start, column) => {
      const next = starts[column + 1];
      const cell = next === undefined ? rest : leadingColumns(rest, next - start, encoding);
      rest = rest.slice(cell.length);
      return trim(cell);
    });
  };
  const body = lines.slice(1, -1);
  const rows = body.filter((line) => line !== rule).map(cells);
  return { ...block, kind: "table", rows, hasHeader: rows.length < body.length };
}

function withInlineMarkup(line: ByteString, encoding: Encoding): ByteString {
  if (!line.includes("`")) return line;
  const text = encoding.decodeOrAbort(line).replaceAll("``", '"');
  return encoding.encode(text.replaceAll(":hg:`", "'hg ").replaceAll("`", "'"));
}

interface ListKind {
  startsItem(line: ByteString, next: ByteString): boolean;
  item(lines: Lines, indent: number): Block;
}

/** A marked line starts an item if it ends the list, or an indented or marked line follows. */
function marked(marker: RegExp): ListKind["startsItem"] {
  return (line, next) => marker.test(line) && (next === "" || next[0] === " " || marker.test(next));
}

const LIST_KINDS: readonly ListKind[] = [
  { startsItem: marked(BULLET), item: (lines, indent) => ({ kind: "bullet", lines, indent }) },
  {
    startsItem: marked(OPTION),
    item([first, ...rest], indent) {
      const [, short = "  ", long, value, description] = OPTION.exec(first)!;
      const option = trimEnd(`${short} ${long} ${trim(value)}`);
      return { kind: "option", option, lines: [trim(description), ...rest], indent };
    },
  },
  {
    startsItem: marked(FIELD),
    item([first, ...rest], indent) {
      const [, key, value] = FIELD.exec(first)!;
      return { kind: "field", key: key.replaceAll("\\:", ":"), lines: [value, ...rest], indent };
    },
  },
  {
    startsItem: (line, next) => /^[^ ]/.test(line) && next[0] === " ",
    item: (lines, indent) => ({ kind: "definition", lines, indent }),
  },
];

function classify(block: Block, encoding: Encoding): Block[] {
  if (block.kind !== "paragraph") return [block];
  const { indent, lines: [title, underline] } = block;
  const lines = block.lines.map((line) => withInlineMarkup(line, encoding));
  if (
    lines.length === 2 && UNDERLINE.test(underline) && encoding.width(title) === underline.length
  ) {
    return [{ kind: "section", indent, lines: [lines[0]], underline: underline[0] }];
  }
  const list = LIST_KINDS.find((kind) => kind.startsItem(lines[0], lines[1] ?? ""));
  if (list === undefined) return [{ ...block, lines }];
  const starts = [...lines.keys()].filter((at) => list.startsItem(lines[at], lines[at + 1] ?? ""));
  return starts.map((start, at) => list.item(lines.slice(start, starts[at + 1]), indent));
}

function asAdmonition(block: Block): Block {
  const [first, ...rest] = block.lines;
  const match = ADMONITION.exec(first);
  if (match === null) return block;
  const name = lowerAscii(match[1]);
  const word = name[0].toUpperCase() + name.slice(1);
  const title = { danger: `!${word}!`, warning: `${word}!` }[name] ?? `${word}:`;
  const opening = first.slice(match[0].length + 1);
  const lines = opening === "" ? rest : [`   ${opening}`, ...rest];
  return { kind: "admonition", title, lines, indent: block.indent };
}

export interface ParseOptions {
  readonly encoding: Encoding;
  /** The containers to show. */
  readonly keep?: readonly ByteString[];
  readonly indent?: number;
}

export interface Document {
  /** Comments are still among them, since they divide lists. */
  readonly blocks: readonly Block[];
  /** The names of the containers that were left out. */
  readonly pruned: readonly ByteString[];
}

export function parseMinirst(text: ByteString, options: ParseOptions): Document {
  const { encoding, keep = [], indent = 0 } = options;
  const outline = markLiterals(paragraphs(text, indent)).map((block) => asTable(block, encoding));
  const { blocks, pruned } = resolveContainers(outline, keep);
  return { blocks: blocks.flatMap((block) => classify(block, encoding)).map(asAdmonition), pruned };
}
