/** The body of a `GIT binary patch`: a zlib stream in lines of base 85, each led by its length. */
import { deflate } from "pako";
import { type ByteString, concatBytes, toBytes } from "../bytes.ts";
import { sha1Hex } from "../sha1.ts";
import { decodeBase85, encodeBase85 } from "./base85.ts";

/** The letter at index n - 1 announces a line of n bytes. */
const LENGTHS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The name that git gives a file with this content. */
export function blobId(data: Uint8Array): string {
  return sha1Hex(toBytes(`blob ${data.length}\0`), data);
}

/** The hunk that replaces a file's content with `data`. */
export function formatBinaryHunk(data: Uint8Array): ByteString {
  // A diff shows these bytes, and the runtime's fork of zlib picks other matches than zlib does.
  const packed = deflate(data, { legacyHash: true });
  let text = `GIT binary patch\nliteral ${data.length}\n`;
  for (let at = 0; at < packed.length; at += LENGTHS.length) {
    const line = packed.subarray(at, at + LENGTHS.length);
    text += `${LENGTHS[line.length - 1]}${encodeBase85(line)}\n`;
  }
  return `${text}\n`;
}

/** The bytes in the data lines of a hunk, given without line ends. Throws on damage. */
export function decodeBinaryLines(lines: readonly ByteString[]): Uint8Array {
  const pieces = lines.map((line) => {
    const length = LENGTHS.indexOf(line[0]) + 1;
    if (length === 0) throw new RangeError("bad line length");
    return decodeBase85(line.slice(1)).subarray(0, length);
  });
  return process.getBuiltinModule("node:zlib").inflateSync(concatBytes(pieces));
}
