import type { ByteString } from "../../formats/bytes.ts";
import { unescapeBytes } from "../../formats/strings.ts";

const ESCAPE = /(\\(?:g<[^>]*>|0[0-7]{0,2}|[1-3][0-7]{2}|[1-9]\d?|[^]|$))/;

/**
 * Replaces every match as Python's `re.sub` does, with `\1` and `\g<name>` for groups.
 * Undefined if the replacement has a bad escape or names a group that the pattern lacks.
 */
export function substitute(
  pattern: RegExp,
  replacement: ByteString,
  text: ByteString,
): ByteString | undefined {
  const groups = new RegExp(`|${pattern.source}`, pattern.flags).exec("")!;
  const pieces: ((match: RegExpExecArray) => ByteString | undefined)[] = [];
  for (const [index, piece] of replacement.split(ESCAPE).entries()) {
    const [, name, number] = /^\\(?:g<(.*)>|([1-9]\d?))$/.exec(piece) ?? [];
    const group = name ?? number;
    if (index % 2 === 0 || /^\\[^A-Za-z0-9\\]$/.test(piece)) pieces.push(() => piece);
    else if (/^\\([abfnrtv\\]|0.*|\d{3})$/.test(piece)) pieces.push(() => unescapeBytes(piece));
    else if (group === undefined) return undefined;
    else if (/^\d+$/.test(group) && +group < groups.length) pieces.push((match) => match[+group]);
    else if (group in (groups.groups ?? {})) pieces.push((match) => match.groups![group]);
    else return undefined;
  }
  let result = "";
  let copied = 0;
  for (const match of text.matchAll(new RegExp(pattern, `${pattern.flags}g`))) {
    result += text.slice(copied, match.index) + pieces.map((piece) => piece(match) ?? "").join("");
    copied = match.index + match[0].length;
  }
  return result + text.slice(copied);
}
