/** A document as wrapped text for a terminal. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Encoding } from "../encoding.ts";
import { wrap } from "../wrap.ts";
import { type Block, BULLET, indentOf, isComment, joined, type Lines } from "./blocks.ts";
import type { Document } from "./parse.ts";

const FIELD_KEY_WIDTH = 14;
const DEFAULT_WIDTH = 78;
const COMPACT_LISTS: readonly Block["kind"][] = ["bullet", "option", "field"];

const spaces = (count: number): string => " ".repeat(Math.max(0, count));

class Page {
  constructor(readonly width: number, readonly encoding: Encoding) {}

  fill(text: ByteString, firstIndent: ByteString, hangingIndent = firstIndent): ByteString {
    return `${wrap(text, { ...this, firstIndent, hangingIndent })}\n`;
  }

  pad(text: ByteString, columns: number): ByteString {
    return text + spaces(columns - this.encoding.width(text));
  }

  widest(texts: Lines): number {
    return texts.reduce((most, text) => Math.max(most, this.encoding.width(text)), 0);
  }

  /** A heading, then its text as deep as the last line of that stood. */
  headed(heading: ByteString, body: Lines, margin: string): ByteString {
    const text = body.length > 0
      ? this.fill(joined(body), margin + spaces(indentOf(body.at(-1)!)))
      : "";
    return `${margin}${heading}\n${text}`;
  }

  table(rows: readonly Lines[], hasHeader: boolean, margin: string): ByteString {
    if (rows.length === 0) return "";
    const widths = rows[0].map((_, column) => this.widest(rows.map((row) => row[column])));
    const span = widths.reduce((sum, width) => sum + width + 1, -1);
    const lastColumn = margin + spaces(span - widths.at(-1)!);
    const lines = rows.map((row) =>
      this.fill(row.map((cell, at) => this.pad(cell, widths[at])).join(" "), margin, lastColumn)
    );
    if (hasHeader) lines[0] += `${margin}${"-".repeat(Math.min(this.width, span))}\n`;
    return lines.join("");
  }

  /** Options start in the second column, wherever their list stands. */
  option(option: ByteString, lines: Lines, optionWidth: number): ByteString {
    const narrower = new Page(this.width - 1, this.encoding);
    return ` ${
      narrower.fill(joined(lines), this.pad(option, optionWidth + 2), spaces(optionWidth + 3))
    }`;
  }

  block(block: Block, optionWidth: number): ByteString {
    const { lines, lines: [first, ...rest] } = block;
    const margin = spaces(block.indent);
    switch (block.kind) {
      case "paragraph":
        return this.fill(joined(lines), margin);
      case "literal":
        return lines.map((line) => `${margin}  ${line}\n`).join("");
      case "section":
        return `${margin}${first}\n${margin}${
          block.underline.repeat(this.encoding.width(first))
        }\n`;
      case "definition":
        return this.headed(first, rest, margin);
      case "admonition":
        return this.headed(block.title, lines, margin);
      case "table":
        return this.table(block.rows, block.hasHeader, margin);
      case "option":
        return this.option(block.option, lines, optionWidth);
      case "bullet":
        if (first.startsWith("| ")) return this.fill(joined([first.slice(2), ...rest]), margin);
        return this.fill(joined(lines), margin, margin + spaces(BULLET.exec(first)![0].length));
      case "field": {
        // A long key is padded to the full width, which sends the value to the next line.
        const key = block.key.padEnd(
          block.key.length + 2 > FIELD_KEY_WIDTH ? this.width : FIELD_KEY_WIDTH,
        );
        return this.fill(joined([key + first, ...rest]), margin, margin + spaces(FIELD_KEY_WIDTH));
      }
    }
  }
}

/** The options of the unbroken list that starts at `start`. */
function optionsFrom(blocks: readonly Block[], start: number): ByteString[] {
  const options: ByteString[] = [];
  for (
    let block = blocks[start];
    block?.kind === "option";
    block = blocks[start + options.length]
  ) {
    options.push(block.option);
  }
  return options;
}

export function formatPlain({ blocks }: Document, width: number, encoding: Encoding): ByteString {
  const page = new Page(width > 0 ? width : DEFAULT_WIDTH, encoding);
  let optionWidth = 0;
  return blocks.map((block, at) => {
    if (isComment(block)) return "";
    if (blocks[at - 1]?.kind !== "option") optionWidth = page.widest(optionsFrom(blocks, at));
    const next = blocks[at + 1];
    const isTight = next === undefined || block.lines.length === 0 ||
      (next.kind === block.kind && COMPACT_LISTS.includes(block.kind));
    return page.block(block, optionWidth) + (isTight ? "" : "\n");
  }).join("");
}
