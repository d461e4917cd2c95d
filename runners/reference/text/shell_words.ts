import type { ByteString } from "../formats/bytes.ts";

const WORD = /(?:[^ \t\r\n'"\\]|\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*")+/y;

/** Splits as a POSIX shell does, expanding nothing. Throws a `SyntaxError` at an open quote. */
export function splitShellWords(text: ByteString): ByteString[] {
  const words: ByteString[] = [];
  for (let at = 0; at < text.length;) {
    if (" \t\r\n".includes(text[at])) {
      at++;
      continue;
    }
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0];
    if (word === undefined) {
      throw new SyntaxError(text[at] === "\\" ? "No escaped character" : "No closing quotation");
    }
    words.push(word.replace(
      /\\([^])|'([^']*)'|"((?:\\[^]|[^"\\])*)"/g,
      (_, escaped, single, double) => escaped ?? single ?? double.replace(/\\(["\\])/g, "$1"),
    ));
    at += word.length;
  }
  return words;
}
