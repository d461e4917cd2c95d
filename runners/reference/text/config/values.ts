/** The typed values of the configuration. Each parser gives undefined for text of another type. */
import type { ByteString } from "../../formats/bytes.ts";
import { lowerAscii, parseInteger, trim, trimStart } from "../../formats/strings.ts";

export function parseBoolean(text: ByteString): boolean | undefined {
  const word = lowerAscii(text);
  if (["1", "yes", "true", "on", "always"].includes(word)) return true;
  if (["0", "no", "false", "off", "never"].includes(word)) return false;
  return undefined;
}

export function parseFloatValue(text: ByteString): number | undefined {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trim(text)) ? Number(text) : undefined;
}

/** A byte count: a whole number, or any number with b, k, kb, m, mb, g or gb. */
export function parseSize(text: ByteString): number | undefined {
  const match = /^(.*?)(?:([kmg])b?|b)$/.exec(lowerAscii(trim(text)));
  if (match === null) return parseInteger(text);
  const count = parseFloatValue(match[1]);
  const power = match[2] === undefined ? 0 : "kmg".indexOf(match[2]) + 1;
  return count === undefined ? undefined : Math.trunc(count * 1024 ** power);
}

const SEPARATORS = ", \t\n\r\v\f";

/** A word, or a quotation in which `\"` is a quote. An unclosed quotation is no quotation. */
const LIST_ITEM = /"((?:\\"|[^"\\]|\\(?!"))*)"|[^, \t\n\r\v\f]+/y;

/** Items divided by commas or white space; double quotes keep either inside an item. */
export function parseList(text: ByteString): ByteString[] {
  const items: ByteString[] = [];
  for (let rest = trimStart(text, SEPARATORS); rest !== "";) {
    LIST_ITEM.lastIndex = 0;
    const [whole, quoted] = LIST_ITEM.exec(rest)!;
    items.push((quoted ?? whole).replaceAll('\\"', '"'));
    rest = trimStart(rest.slice(whole.length), SEPARATORS);
    // Mercurial counts an empty quotation twice where it ends the list.
    if (whole === '""' && rest === "") items.push("");
  }
  return items;
}
