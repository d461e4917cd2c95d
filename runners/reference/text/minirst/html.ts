/** A document as an HTML fragment. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitOnce } from "../../formats/strings.ts";
import { type Block, isComment, joined } from "./blocks.ts";
import type { Document } from "./parse.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
};

function escape(text: ByteString): ByteString {
  return text.replace(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
}

/** The list element that a block is an item of. */
function listTag({ kind, lines }: Block): string | undefined {
  if (kind === "bullet") return /^[*-] /.test(lines[0]) ? "ul" : "ol";
  return kind === "definition" || kind === "field" || kind === "option" ? "dl" : undefined;
}

/** `underlines` gathers the underline characters in the order met, which ranks the headings. */
function element(block: Block, underlines: string[]): ByteString {
  const { lines, lines: [first, ...rest] } = block;
  const entry = (term: ByteString, text: ByteString): ByteString =>
    ` <dt>${escape(term)}\n <dd>${escape(text)}\n`;
  switch (block.kind) {
    case "paragraph":
      return `<p>\n${escape(lines.join("\n"))}\n</p>\n`;
    case "literal":
      return `<pre>\n${escape(lines.join("\n"))}\n</pre>\n`;
    case "admonition":
      return `<p>\n<b>${block.title}</b> ${escape(joined(lines))}\n</p>\n`;
    case "section": {
      const level = underlines.indexOf(block.underline) + 1 || underlines.push(block.underline);
      return `<h${level}>${escape(first)}</h${level}>\n`;
    }
    case "table": {
      const rows = block.rows.map((row) =>
        row.map((cell) => `<td>${escape(cell)}</td>`).join("\n")
      );
      return `<table>\n${rows.map((row) => `<tr>${row}</tr>\n`).join("")}</table>\n`;
    }
    case "bullet":
      return ` <li> ${escape([splitOnce(first, " ")[1], ...rest].join(" "))}\n`;
    case "definition":
      return entry(first, joined(rest));
    case "field":
      return entry(block.key, joined(lines));
    case "option":
      return entry(block.option, joined(lines));
  }
}

/** As in Mercurial, at most one list closes after a block, so nested lists can stay open. */
export function formatHtml(document: Document): ByteString {
  const blocks = document.blocks.filter((block) => !isComment(block));
  const underlines: string[] = [];
  const open: { readonly tag: string; readonly indent: number }[] = [];
  return blocks.map((block, at) => {
    const tag = listTag(block);
    const opens = tag !== undefined && tag !== open.at(-1)?.tag;
    if (opens) open.push({ tag, indent: block.indent });
    const [list, next] = [open.at(-1), blocks[at + 1]];
    const continues = list === undefined || next?.indent > list.indent ||
      (next?.indent === list.indent && listTag(next) !== undefined);
    const closing = continues ? "" : `</${open.pop()!.tag}>\n`;
    return (opens ? `<${tag}>\n` : "") + element(block, underlines) + closing;
  }).join("");
}
