import type { ByteString } from "../../formats/bytes.ts";
import { ConfigError } from "../../formats/errors.ts";
import { splitLines, trim, trimEnd } from "../../formats/strings.ts";

/** One instruction of an hgrc file; `source` is `file:line`, of a value's last line. */
export type ConfigStatement =
  & { readonly source: ByteString }
  & (
    | { readonly kind: "section"; readonly section: ByteString }
    | {
      readonly kind: "set";
      readonly section: ByteString;
      readonly name: ByteString;
      readonly value: ByteString;
    }
    | { readonly kind: "unset"; readonly section: ByteString; readonly name: ByteString }
    | { readonly kind: "include"; readonly path: ByteString }
  );

const UTF8_BOM = "\xef\xbb\xbf";
/** With a byte-order mark, or without one and starting in ASCII. */
const UTF16 = /^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){2}|(?:\0[^\0]){2})/;
/** A no-break space in UTF-8 or Latin-1, or the byte-order mark of a file that was appended. */
const INVISIBLE = /^[ \t]*(?:\xc2?\xa0|\xef\xbb\xbf)/;
const COMMENT = /^[;#]/;
const BLANK = /^[ \t\v\f]*$/;
const INDENTED = /^[ \t\v\f]/;
const INCLUDE = /^%include[ \t\v\f]+([^ \t\v\f].*)/;
const UNSET = /^%unset[ \t\v\f]+([^ \t\v\f]+)/;
const SECTION = /^\[([^[]+)\]/;
const ITEM = /^([^= \t\v\f][^=]*)=(.*)/;

/** Reads hgrc text lazily, so that an error in an included file comes before a later one here. */
export function* parseConfig(text: ByteString, file: ByteString): Generator<ConfigStatement> {
  if (UTF16.test(text)) {
    throw new ConfigError("the file is UTF-16; save it as UTF-8", `${file}:1`);
  }
  const lines = splitLines(text.startsWith(UTF8_BOM) ? text.slice(UTF8_BOM.length) : text);
  let section = "";
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    let source = `${file}:${index + 1}`;
    let match: RegExpExecArray | null;
    if (COMMENT.test(line) || BLANK.test(line)) continue;
    if ((match = INCLUDE.exec(line))) {
      yield { kind: "include", path: trimEnd(match[1]), source };
    } else if ((match = SECTION.exec(line))) {
      section = match[1];
      yield { kind: "section", section, source };
    } else if ((match = ITEM.exec(line))) {
      let value = trim(match[2]);
      for (; index + 1 < lines.length; index++) {
        const next = lines[index + 1];
        if (COMMENT.test(next)) continue;
        if (!INDENTED.test(next) || BLANK.test(next)) break;
        value += `\n${trim(next)}`;
        source = `${file}:${index + 2}`;
      }
      yield { kind: "set", section, name: trimEnd(match[1]), value, source };
    } else if ((match = UNSET.exec(line))) {
      yield { kind: "unset", section, name: match[1], source };
    } else {
      const cause = line.startsWith(" ") ? "unexpected leading whitespace: " : "";
      const hint = INVISIBLE.test(line)
        ? "the line starts with a non-breaking space or a byte-order mark"
        : undefined;
      throw new ConfigError(cause + trimEnd(line), source, hint);
    }
  }
}
