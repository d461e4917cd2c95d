/** The typed values of the configuration. Each parser gives undefined for text of another type. */
import type { ByteString } from "../../formats/bytes.ts";
import { lowerAscii, parseInteger, trim, trimEnd, trimStart } from "../../formats/strings.ts";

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

/** A quotation in which `\"` is a quote. A lone quote that ends the list belongs to it. */
const QUOTATION = /^"((?:\\"|[^"\\]|\\(?!"))+)"[ ,]*("$)?/;

/** An empty quotation or a word, and what divides it from the next item. */
const WORD = /^(?:""|([^, \t-\r]*))[, \t-\r]*/;

function unescapeQuotes(text: ByteString): ByteString {
  return text.replaceAll('\\"', '"');
}

function splitItems(text: ByteString): ByteString[] {
  const items: ByteString[] = [];
  for (let rest = trimEnd(text, " ,"); rest !== "";) {
    const quotation = QUOTATION.exec(rest);
    if (!quotation && /^"(?!")/.test(rest)) {
      const [first = "", ...others] = splitItems(unescapeQuotes(rest.slice(1)));
      return [...items, `"${first}`, ...others];
    }
    const [whole, body = "", stray = ""] = quotation ?? WORD.exec(rest)!;
    items.push(unescapeQuotes(body) + stray);
    rest = rest.slice(whole.length);
    // Mercurial counts an empty quotation twice where it ends the list.
    if (whole.startsWith('""') && rest === "") items.push("");
  }
  return items;
}

/**
 * Items divided by commas or white space; double quotes keep either inside an item. A quote that is
 * never closed stays in front of its word, and a tab or line end after a quotation adds an empty item.
 */
export function parseList(text: ByteString): ByteString[] {
  return splitItems(trimStart(text, " ,\n"));
}
