/** Lines as diffs and deltas see them: only LF ends one, and the last may lack it. */
import { asBuffer, type ByteString } from "../bytes.ts";

const LINE_FEED = 10;

/** The lines of a text, each with its line end. */
export function splitAtNewlines(text: ByteString): ByteString[] {
  const lines: ByteString[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

/** Where each line starts, followed by the length of the text. */
export function lineOffsets(bytes: Uint8Array): Int32Array {
  const last = bytes.length - 1;
  let count = last < 0 ? 0 : 1;
  for (let at = 0; at < last; at++) if (bytes[at] === LINE_FEED) count++;
  const offsets = new Int32Array(count + 1);
  for (let at = 0, line = 1; at < last; at++) if (bytes[at] === LINE_FEED) offsets[line++] = at + 1;
  offsets[count] = bytes.length;
  return offsets;
}

/** Mercurial takes content for binary if it holds a NUL anywhere. */
export function isBinary(bytes: Uint8Array): boolean {
  return asBuffer(bytes).includes(0);
}
