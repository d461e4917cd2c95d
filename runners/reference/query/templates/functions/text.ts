import type { ByteString } from "../../../formats/bytes.ts";
import { ParseError } from "../../../formats/errors.ts";
import { shortNode } from "../../../formats/node.ts";
import { splitWords, trim } from "../../../formats/strings.ts";
import { withoutEffects } from "../../../text/color.ts";
import { formatHtml } from "../../../text/minirst/html.ts";
import { parseMinirst } from "../../../text/minirst/parse.ts";
import { formatPlain } from "../../../text/minirst/plain.ts";
import { compileRegexp } from "../../../text/regexp.ts";
import { fillParagraphs } from "../../../text/template/fill.ts";
import { indentLines } from "../../../text/template/lines.ts";
import { substitute } from "../../../text/template/replacement.ts";
import type { Expression, FunctionTable } from "../expression.ts";
import { Element, Rows, type Value } from "../values.ts";

/** Names that Mercurial keeps for itself in a template's scope. */
const RESERVED_GROUPS = ["cache", "ctx", "fctx", "repo", "revcache", "ui"];

const MAX_PADDING = 1 << 24;

function patternOf(caller: string, source: ByteString): RegExp {
  try {
    return compileRegexp(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ParseError(`${caller} got an invalid pattern: ${source}`);
  }
}

function search(source: ByteString, text: ByteString): Value {
  const pattern = patternOf("search", source);
  const reserved = RESERVED_GROUPS.filter((name) => source.includes(`(?P<${name}>`));
  if (reserved.length > 0) {
    throw new ParseError(`invalid group '${reserved.join("', '")}' in search pattern: ${source}`);
  }
  const match = pattern.exec(text);
  if (!match) return new Element(null);
  const groups = [...match.entries(), ...Object.entries(match.groups ?? {})];
  const fields = Object.fromEntries(groups.map(([name, text]) => [name, text ?? null]));
  return new Rows([{ fields }], "{0}", true);
}

export const TEXT_FUNCTIONS: FunctionTable = {
  fill: {
    arity: [1, 4, "fill expects one to four arguments"],
    call: (scope, text, width?: Expression, first?: Expression, hanging?: Expression) =>
      fillParagraphs(text.text(scope), {
        width: width?.integer(scope, "fill expects an integer width") ?? 76,
        firstIndent: first?.text(scope),
        hangingIndent: hanging?.text(scope),
        encoding: scope.ui.encoding,
      }),
  },
  formatnode: {
    arity: [1, 1, "formatnode expects one argument"],
    call: (scope, node) => scope.ui.debugging ? node.text(scope) : shortNode(node.text(scope)),
  },
  indent: {
    arity: [2, 3, "indent() expects two or three arguments"],
    call: (scope, text, prefix, first = prefix) =>
      indentLines(text.text(scope), prefix.text(scope), first.text(scope)),
  },
  label: {
    arity: [2, 2, "label expects two arguments"],
    call: (scope, labels, text) => scope.ui.label(text.text(scope), labels.word(scope)),
  },
  pad: {
    arity: [2, 5, "pad() expects two to four arguments"],
    parameters: ["text", "width", "fillchar", "left", "truncate"],
    call(scope, content, columns, fillchar?: Expression, left?: Expression, truncate?: Expression) {
      const { encoding } = scope.ui;
      const width = columns.integer(scope, "pad() expects an integer width");
      const text = content.text(scope);
      const filler = fillchar?.text(scope) ?? " ";
      if (withoutEffects(filler).length !== 1) {
        throw new ParseError("pad() expects a single fill character");
      }
      if (width > MAX_PADDING) {
        throw new ParseError(`pad() expects a width of at most ${MAX_PADDING}`);
      }
      const atStart = left?.isTrue(scope) ?? false;
      const missing = width - encoding.width(withoutEffects(text));
      if (missing >= 0) {
        return atStart ? filler.repeat(missing) + text : text + filler.repeat(missing);
      }
      return truncate?.isTrue(scope)
        ? encoding.truncate(withoutEffects(text), width, "", atStart)
        : text;
    },
  },
  rstdoc: {
    arity: [2, 2, "rstdoc expects two arguments"],
    call(scope, text, style) {
      const { encoding } = scope.ui;
      const document = parseMinirst(text.text(scope), { encoding, keep: ["verbose"] });
      return style.text(scope) === "html"
        ? formatHtml(document)
        : formatPlain(document, 80, encoding);
    },
  },
  search: {
    arity: [2, 2, "search expects two arguments"],
    call: (scope, pattern, text) => search(pattern.text(scope), text.text(scope)),
  },
  separate: {
    arity: [1, Infinity, "separate expects at least one argument"],
    parameters: ["sep"],
    call: (scope, separator, ...parts) =>
      parts.map((part) => part.text(scope)).filter(Boolean).join(separator.text(scope)),
  },
  startswith: {
    arity: [2, 2, "startswith expects two arguments"],
    call(scope, prefix, content) {
      const text = content.text(scope);
      return text.startsWith(prefix.text(scope)) ? text : "";
    },
  },
  strip: {
    arity: [1, 2, "strip expects one or two arguments"],
    call: (scope, text, characters?: Expression) => trim(text.text(scope), characters?.text(scope)),
  },
  sub: {
    arity: [3, 3, "sub expects three arguments"],
    call(scope, ...args) {
      const [source, replacement, text] = args.map((arg) => arg.text(scope));
      const result = substitute(patternOf("sub", source), replacement, text);
      if (result !== undefined) return result;
      throw new ParseError(`sub got an invalid replacement: ${replacement}`);
    },
  },
  word: {
    arity: [2, 3, "word expects two or three arguments, got %d"],
    call(scope, number, content, between?: Expression) {
      const index = number.integer(scope, "word expects an integer index");
      const text = content.text(scope);
      const separator = between?.text(scope);
      if (separator === "") throw new ParseError("word expects a separator that is not empty");
      return (separator ? text.split(separator) : splitWords(text)).at(index) ?? "";
    },
  },
};
