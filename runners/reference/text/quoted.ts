import type { ByteString } from "../formats/bytes.ts";
import { ParseError } from "../formats/errors.ts";
import { unescapeBytes } from "../formats/strings.ts";

const QUOTED = /(r?)(?:"((?:\\[^]|[^"\\])*)("?)|'((?:\\[^]|[^'\\])*)('?))/y;

export interface QuotedString {
  readonly value: ByteString;
  /** Just after the opening quote. */
  readonly start: number;
  readonly end: number;
}

/** Reads the `"…"`, `'…'` or raw `r"…"` of a revset or fileset, if one starts at `at`. */
export function readQuoted(text: ByteString, at: number): QuotedString | undefined {
  QUOTED.lastIndex = at;
  const match = QUOTED.exec(text);
  if (match === null) return undefined;
  const [whole, raw, double, doubleEnd, single, singleEnd] = match;
  const [body, start] = [double ?? single, at + raw.length + 1];
  if (!doubleEnd && !singleEnd) throw new ParseError("unterminated string", start);
  const broken = /^(?:\\[^x]|\\x[0-9a-fA-F]{2}|[^\\])*(?=\\x(?![0-9a-fA-F]{2}))/.exec(body);
  if (!raw && broken) throw new ParseError(`invalid \\x escape at position ${broken[0].length}`);
  return { value: raw ? body : unescapeBytes(body), start, end: at + whole.length };
}
