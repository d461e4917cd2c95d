/** The blocks of a minirst document, the subset of reStructuredText that Mercurial's help uses. */
import type { ByteString } from "../../formats/bytes.ts";
import { trim, trimStart } from "../../formats/strings.ts";

export type Lines = readonly ByteString[];

export type Block =
  & { readonly indent: number; readonly lines: Lines }
  & (
    | { readonly kind: "paragraph" | "literal" | "bullet" | "definition" }
    | { readonly kind: "section"; readonly underline: string }
    | { readonly kind: "table"; readonly rows: readonly Lines[]; readonly hasHeader: boolean }
    | { readonly kind: "field"; readonly key: ByteString }
    | { readonly kind: "option"; readonly option: ByteString }
    | { readonly kind: "admonition"; readonly title: string }
  );

/** What starts an item of a bullet list, an enumerated list or a line block. */
export const BULLET = /^(?:[*|-]|[0-9A-Za-z]+\.|\(?[0-9A-Za-z]+\)) /;

export function indentOf(line: ByteString): number {
  return line.length - trimStart(line).length;
}

/** The lines as one run of words. */
export function joined(lines: Lines): ByteString {
  return lines.map((line) => trim(line)).join(" ");
}

export function isComment({ kind, lines }: Block): boolean {
  return kind === "paragraph" && (lines[0].startsWith(".. ") || lines.join("\n") === "..");
}
