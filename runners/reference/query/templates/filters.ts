/** The functions of one argument that `value|name` applies. */
import { type ByteString, decodeUtf8, toBytes, toHex } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { shortNode } from "../../formats/node.ts";
import {
  escapeBytes,
  percentEncode,
  splitLines,
  trimStart,
  upperAscii,
} from "../../formats/strings.ts";
import { baseName, dirName } from "../../system/paths.ts";
import { formatDate } from "../../text/date.ts";
import type { Encoding } from "../../text/encoding.ts";
import { describeAge } from "../../text/template/age.ts";
import { domainOf, emailOf, loginOf, personOf, shortUser } from "../../text/template/author.ts";
import { fillParagraphs } from "../../text/template/fill.ts";
import { firstLine, indentLines } from "../../text/template/lines.ts";
import { toCbor, toJson } from "../../text/template/serialize.ts";
import { dataOf } from "./data.ts";
import { bare, dateOf, isTrue, textOf } from "./operations.ts";
import type { Scope } from "./scope.ts";
import { Collection, listField, Moment, Rows, StoredText, type Value } from "./values.ts";

export type Filter = (value: Value, scope: Scope) => Value;

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

const TEXT_FILTERS: Readonly<Record<string, (text: ByteString, encoding: Encoding) => Value>> = {
  addbreaks: (text) => text.replaceAll("\n", "<br/>\n"),
  basename: baseName,
  dirname: dirName,
  domain: domainOf,
  email: emailOf,
  emailuser: loginOf,
  escape: (text) => text.replace(/[&<>"\0]/g, (character) => ENTITIES[character] ?? ""),
  fill68: (text, encoding) => fillParagraphs(text, { width: 68, encoding }),
  fill76: (text, encoding) => fillParagraphs(text, { width: 76, encoding }),
  firstline: firstLine,
  hex: (text) => toHex(toBytes(text)),
  lower: (text, encoding) => encoding.lower(text),
  nonempty: (text) => text || "(none)",
  obfuscate(text, encoding) {
    const unicode = encoding.decode(text) ??
      (/^utf-?8$/i.test(encoding.name) ? decodeUtf8(text) : text.replace(/[^\0-\x7f]/g, "\ufffd"));
    return Array.from(unicode, (character) => `&#${character.codePointAt(0)};`).join("");
  },
  permissions: (flags) =>
    flags.includes("l") ? "lrwxrwxrwx" : flags.includes("x") ? "-rwxr-xr-x" : "-rw-r--r--",
  person: personOf,
  revescape: (text) => percentEncode(text, "/@").replaceAll("/", "%252F"),
  short: shortNode,
  shortbisect: (label) => upperAscii(label[0] ?? " "),
  slashpath: (path) => path,
  splitlines: (text) => listField("line", splitLines(text)),
  stringescape: escapeBytes,
  stripdir: (path) => dirName(path) || baseName(path),
  tabindent: (text) => indentLines(text, "\t", ""),
  upper: (text, encoding) => encoding.upper(text),
  urlescape: (text) => percentEncode(text),
  user: shortUser,
  xmlescape: (text) => text.replace(/[&<>"'\0-\b\v\f\x0e-\x1f]/g, (byte) => ENTITIES[byte] ?? " "),
};

const DATE_FORMATS: Readonly<Record<string, string>> = {
  isodate: "%Y-%m-%d %H:%M %1%2",
  isodatesec: "%Y-%m-%d %H:%M:%S %1%2",
  rfc3339date: "%Y-%m-%dT%H:%M:%S%1:%2",
  rfc822date: "%a, %d %b %Y %H:%M:%S %1%2",
  shortdate: "%Y-%m-%d",
};

function commonDirectory(operand: Value): ByteString {
  const value = bare(operand);
  if (!isTrue(value) || value === 0) return "";
  if (!(value instanceof Collection) || !value.keys.every((key) => typeof key === "string")) {
    throw new ParseError("argument is not a list of text");
  }
  const directories = value.keys.map((path) => trimStart(path, "/").split("/").slice(0, -1));
  const shared = (a: ByteString[], b: ByteString[]): ByteString[] => {
    const end = a.findIndex((name, depth) => name !== b[depth]);
    return end < 0 ? a : a.slice(0, end);
  };
  return directories.reduce(shared).join("/");
}

const VALUE_FILTERS: Readonly<Record<string, Filter>> = {
  age: (value) => describeAge(dateOf(value), Date.now() / 1000),
  cbor: (value) => toCbor(dataOf(value)),
  commondir: commonDirectory,
  count(operand) {
    const value = bare(operand);
    if (typeof value === "string") return value.length;
    if (value instanceof Collection) return value.keys.length;
    if (value instanceof Moment) return 2;
    if (!(value instanceof Rows)) throw new ParseError("not countable");
    return value.single
      ? Object.keys(value.bindings[0].fields ?? {}).length
      : value.bindings.length;
  },
  hgdate(value) {
    const { time, offset } = dateOf(value);
    return `${time} ${offset}`;
  },
  json: (value) => toJson(dataOf(value), { asciiOnly: true }),
  reverse(operand) {
    const value = bare(operand);
    if (value instanceof Collection && !value.traits.values && !value.traits.isRevset) {
      return listField("item", value.keys.toReversed());
    }
    throw new ParseError("not reversible");
  },
  stringify: (value, scope) => value instanceof StoredText ? value : textOf(value, scope),
  utf8: (value, scope) =>
    value instanceof StoredText ? value.stored : scope.ui.encoding.fromLocal(textOf(value, scope)),
};

export interface FilterEntry {
  readonly apply: Filter;
  /** A filter of text takes any value, so no error in it is due to its argument. */
  readonly takesText: boolean;
}

export function findFilter(name: ByteString): FilterEntry | undefined {
  if (Object.hasOwn(TEXT_FILTERS, name)) {
    const filter = TEXT_FILTERS[name];
    return {
      takesText: true,
      apply: (value, scope) => filter(textOf(value, scope), scope.ui.encoding),
    };
  }
  if (Object.hasOwn(DATE_FORMATS, name)) {
    return { takesText: false, apply: (value) => formatDate(dateOf(value), DATE_FORMATS[name]) };
  }
  return Object.hasOwn(VALUE_FILTERS, name)
    ? { takesText: false, apply: VALUE_FILTERS[name] }
    : undefined;
}
