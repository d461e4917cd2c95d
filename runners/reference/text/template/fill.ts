import type { ByteString } from "../../formats/bytes.ts";
import { trimEnd } from "../../formats/strings.ts";
import { wrap, type WrapOptions } from "../wrap.ts";

/** An empty line, or the start of a bulleted item. */
const PARAGRAPH_BREAK = /(\n\n|\n[ \t-\r]*[-*][ \t-\r]*)/;

/** Fills each paragraph, keeping the breaks between them and the white space after the last. */
export function fillParagraphs(text: ByteString, options: WrapOptions): ByteString {
  const pieces = text.split(PARAGRAPH_BREAK);
  const last = pieces.pop()!;
  const body = trimEnd(last);
  pieces.push(body, last.slice(body.length));
  const { width, encoding } = options;
  const filled = (paragraph: ByteString): ByteString =>
    wrap(wrap(paragraph, { width, encoding }).replace(/ {2,}/g, " "), options);
  return pieces.map((piece, index) => index % 2 === 0 ? filled(piece) : piece).join("");
}
