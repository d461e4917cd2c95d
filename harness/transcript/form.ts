import { Buffer } from "node:buffer";
import { type Bytes, fromArray, fromText, toArray } from "../bytes.ts";

/** How a file was saved. `bytes` stands for UTF-8 and for every other extension of ASCII. */
export interface Form {
  readonly encoding: "bytes" | "utf-16le" | "utf-16be";
  readonly bom: boolean;
}

const BOMS: Readonly<Record<Form["encoding"], Bytes>> = {
  "bytes": "\xef\xbb\xbf",
  "utf-16le": "\xff\xfe",
  "utf-16be": "\xfe\xff",
};

/** Takes off a byte-order mark and turns UTF-16 into UTF-8. Throws on what it cannot restore. */
export function decodeFile(file: Uint8Array): { form: Form; content: Bytes } {
  const raw = fromArray(file);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(raw)) throw new Error("it is UTF-32; save it as UTF-8");
  const encoding = encodingOf(raw);
  const form = { encoding, bom: raw.startsWith(BOMS[encoding]) };
  const start = form.bom ? BOMS[encoding].length : 0;
  if (encoding === "bytes") return { form, content: raw.slice(start) };
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    return { form, content: fromText(decoder.decode(file.subarray(start))) };
  } catch {
    throw new Error("it starts as UTF-16 but is not valid UTF-16; save it as UTF-8");
  }
}

export function encodeFile({ encoding, bom }: Form, content: Bytes): Uint8Array {
  const mark = bom ? BOMS[encoding] : "";
  if (encoding === "bytes") return toArray(mark + content);
  const units = Buffer.from(Buffer.from(content, "latin1").toString("utf8"), "utf16le");
  return Buffer.concat([toArray(mark), encoding === "utf-16be" ? units.swap16() : units]);
}

function encodingOf(raw: Bytes): Form["encoding"] {
  if (/^(\xff\xfe|(?:[^\0]\0){2})/.test(raw)) return "utf-16le";
  return /^(\xfe\xff|(?:\0[^\0]){2})/.test(raw) ? "utf-16be" : "bytes";
}

export type Newline = "\n" | "\r\n" | "\r";

/**
 * The lines of a file and their ends, alternating. A lone CR is text, unless the file has no LF or
 * a command follows one: that command must not vanish into the line before it.
 */
export function splitAtLineEnds(content: Bytes, mostLines: number): Bytes[] {
  const loneReturnEnds = !content.includes("\n") || /\r +(?:\$|>>>) /.test(content);
  return content.split(loneReturnEnds ? /(\r\n?|\n)/ : /(\r?\n)/, 2 * mostLines);
}

/** The line end that most lines have, and that new lines get. */
export function commonestEnd(lines: readonly { readonly end: Newline | "" }[]): Newline {
  const counts = { "\r\n": 0, "\n": 0, "\r": 0, "": 0 };
  for (const { end } of lines) counts[end]++;
  if (counts["\r"] > counts["\n"] + counts["\r\n"]) return "\r";
  return counts["\r\n"] > 0 && counts["\r\n"] >= counts["\n"] ? "\r\n" : "\n";
}
