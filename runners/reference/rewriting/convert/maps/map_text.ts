/** Reads a map file in whatever form an editor saved it. */
import { type ByteString, encodeUtf8, isUtf8, toBytes } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { splitLines, trimEnd } from "../../../formats/strings.ts";
import { readText } from "../../../system/files.ts";
import { isSystemError } from "../../../system/libc.ts";
import type { Ui } from "../../../system/ui.ts";

export interface MapLine {
  /** Without the white space at its end. */
  readonly text: ByteString;
  /** `file(line)`, for messages. */
  readonly place: ByteString;
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of an ASCII character. */
function wideEncoding(saved: ByteString): string | undefined {
  if (saved.startsWith("\xff\xfe")) return "utf-16le";
  if (saved.startsWith("\xfe\xff")) return "utf-16be";
  const zero = saved.indexOf("\0");
  if (zero < 0 || !/[^\0]\0[^\0]\0|\0[^\0]\0[^\0]/.test(saved)) return undefined;
  return zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** The text with LF line ends and no byte-order mark; UTF-16 becomes UTF-8. */
export function decodeMapText(saved: ByteString, name: ByteString): ByteString {
  const encoding = wideEncoding(saved);
  const text = (encoding ? encodeUtf8(new TextDecoder(encoding).decode(toBytes(saved))) : saved)
    .replace(/\r\n?/g, "\n")
    // Files that were joined by `cat` have a mark at the start of each part.
    .replace(/^\xef\xbb\xbf/gm, "");
  const damage = text.search(encoding ? /\0|\xef\xbf\xbd/ : /\0/);
  if (damage < 0) return text;
  const line = text.slice(0, damage).split("\n").length;
  throw new Abort(`syntax error in ${name}(${line}): not text in UTF-8 or UTF-16`);
}

export function readMapText(ui: Ui, name: ByteString): ByteString {
  try {
    return decodeMapText(readText(ui.resolve(name)), name);
  } catch (error) {
    throw isSystemError(error) ? new Abort(`${error.reason}: '${name}'`) : error;
  }
}

/** The lines that are not blank. */
export function mapLines(text: ByteString, name: ByteString): MapLine[] {
  return splitLines(text)
    .map((line, index) => ({ text: trimEnd(line), place: `${name}(${index + 1})` }))
    .filter((line) => line.text !== "");
}

/** Users and branches are UTF-8, so a line in another encoding would never match. */
export function requireUtf8({ text, place }: MapLine): void {
  if (!isUtf8(text)) throw new Abort(`syntax error in ${place}: not UTF-8; save the file as UTF-8`);
}

/** A key, which may hold spaces, and the value after the last space. */
export function splitPair({ text, place }: MapLine): [key: ByteString, value: ByteString] {
  const space = text.lastIndexOf(" ");
  if (space < 0) throw new Abort(`syntax error in ${place}: key/value pair expected`);
  return [text.slice(0, space), text.slice(space + 1)];
}
