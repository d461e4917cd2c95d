/** The contents of a pushkey namespace: a line for each key, with a tab before its value. */
import type { ByteString } from "../bytes.ts";
import { splitLines, splitOnce } from "../strings.ts";
import { badResponse } from "./errors.ts";

export function encodeKeys(pairs: Iterable<readonly [ByteString, ByteString]>): ByteString {
  return Array.from(pairs, ([key, value]) => `${key}\t${value}`).join("\n");
}

export function decodeKeys(text: ByteString): Map<ByteString, ByteString> {
  return new Map(
    splitLines(text).map((line) => {
      const [key, value] = splitOnce(line, "\t");
      if (value === undefined) throw badResponse(line, "key without a value in a list of keys:");
      return [key, value];
    }),
  );
}
