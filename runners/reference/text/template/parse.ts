/** Template text to trees: literal text with `{expression}` in it, and templates inside those. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { unescapeBytes } from "../../formats/strings.ts";
import type { AliasLanguage } from "../aliases.ts";
import {
  type Grammar,
  infix,
  leaf,
  MAX_NESTING,
  parseTokens,
  type Token,
  type Tree,
} from "../pratt.ts";

/** How deep quoted templates may nest. */
const MAX_QUOTING = 50;

const GRAMMAR: Grammar = {
  "(": {
    binding: 20,
    prefix: { type: "group", binding: 1, close: ")" },
    infix: { type: "func", binding: 1, close: ")" },
  },
  ".": infix(".", 18),
  "%": infix("%", 15),
  "|": infix("|", 15),
  "*": infix("*", 5),
  "/": infix("/", 5),
  "+": infix("+", 4),
  "-": { ...infix("-", 4), prefix: { type: "negate", binding: 19 } },
  "=": infix("keyvalue", 3),
  ",": infix("list", 2),
  integer: { primary: "integer" },
  symbol: { primary: "symbol" },
  string: { primary: "string" },
  template: { primary: "template" },
};

function unescaped(text: ByteString): ByteString {
  if (!text.includes("\\")) return text;
  for (const { 0: escape, index } of text.matchAll(/\\(?:x[0-9a-fA-F]{2}|[^]|$)/g)) {
    if (escape === "\\") throw new ParseError("trailing \\ in string");
    if (escape === "\\x") throw new ParseError(`invalid \\x escape at position ${index}`);
  }
  return unescapeBytes(text);
}

/** Makes an error with a position point at that place in the text. */
function pointing<T>(text: ByteString, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof ParseError) || typeof error.location !== "number") throw error;
    const oneLine = (part: ByteString): ByteString => part.replaceAll("\n", "\\n");
    const column = error.location + text.slice(0, error.location).split("\n").length;
    const hint = `${oneLine(text)}\n${" ".repeat(column)}^ here`;
    throw new ParseError(error.message, error.location, hint);
  }
}

function templateTree(pieces: readonly Tree[]): Tree {
  if (pieces.length === 0) return leaf("string", "");
  if (pieces.length === 1 && pieces[0].type === "string") return pieces[0];
  return { type: "template", children: pieces };
}

class Scanner {
  private at = 0;

  constructor(private readonly text: ByteString, private depth: number = 0) {}

  /** The text that `pattern` matches here, which is then passed. */
  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Reads to the end of the text, or past the closing quote. */
  template(quote = ""): Tree {
    const { text, at: start } = this;
    if (++this.depth > MAX_QUOTING) {
      throw new ParseError(`templates are nested more than ${MAX_QUOTING} deep`, start);
    }
    const pieces: Tree[] = [];
    const isMark = (at: number): boolean => text[at] === "{" || text[at] === quote;
    for (;;) {
      const from = this.at;
      let to = from;
      while (to < text.length && !isMark(to) && !(text[to] === "\\" && isMark(to + 1))) {
        to += text[to] === "\\" ? 2 : 1;
      }
      const escapedMark = text[to] === "\\" ? text[to + 1] : "";
      const literal = unescaped(text.slice(from, to)) + escapedMark;
      if (to > from || escapedMark) pieces.push(leaf("string", literal));
      this.at = to + 1 + escapedMark.length;
      if (to >= text.length && quote) throw new ParseError("unterminated string", start);
      if (to >= text.length || text[to] === quote) break;
      if (!escapedMark) pieces.push(this.expression(true));
    }
    this.depth--;
    return templateTree(pieces);
  }

  /** Reads past the closing brace, or else to the end of the text. */
  expression(inBraces: boolean): Tree {
    const { tree, position } = parseTokens(GRAMMAR, this.tokens(inBraces));
    if (inBraces ? this.text[position] !== "}" : position < this.text.length) {
      throw new ParseError("invalid token", position);
    }
    this.at = position + 1;
    return tree;
  }

  private *tokens(inBraces: boolean): Generator<Token> {
    const start = this.at;
    for (;;) {
      this.take(/[ \t-\r]*/y);
      const position = this.at;
      const ended = position >= this.text.length;
      if (ended && inBraces) throw new ParseError("unterminated template expansion", start);
      if (ended || (inBraces && this.text[position] === "}")) {
        return yield { kind: "end", position };
      }
      yield this.token(position);
    }
  }

  private token(position: number): Token {
    const match = this.take(/([(=,).%|+*/-])|(r?)(\\?["'])|(\d+)|\w+/y);
    if (!match) throw new ParseError("syntax error", position);
    const [value, operator, raw, quote, digits] = match;
    if (operator) return { kind: operator, position };
    if (quote) return this.quoted(quote, raw !== "");
    return { kind: digits ? "integer" : "symbol", value, position };
  }

  /** A quote that has a backslash before it belongs to a text that is escaped as a whole. */
  private quoted(quote: string, raw: boolean): Token {
    const position = this.at;
    if (quote.length === 1 && !raw) {
      return { kind: "template", tree: this.template(quote), position };
    }
    const skipped = quote.length === 1 ? "\\" : "\\\\\\";
    while (!this.text.startsWith(quote, this.at)) {
      if (this.at >= this.text.length) throw new ParseError("unterminated string", position);
      this.at += this.text.startsWith(skipped, this.at) ? skipped.length + 1 : 1;
    }
    const body = this.text.slice(position, this.at);
    this.at += quote.length;
    const value = quote.length === 1 ? body : unescaped(body);
    if (raw) return { kind: "string", value, position };
    return { kind: "template", tree: new Scanner(value, this.depth).template(), position };
  }

  /** The offset just past the expression whose opening brace is at `brace`. */
  endOfExpression(brace: number): number {
    this.at = brace + 1;
    this.expression(true);
    return this.at;
  }
}

/** Refuses a tree that is too deep to walk, as a long chain of operators makes one. */
function shallow(tree: Tree, depth = 0): Tree {
  if (depth > MAX_NESTING) {
    throw new ParseError(`expression is nested more than ${MAX_NESTING} deep`);
  }
  for (const child of tree.type === "list" ? argumentsOf(tree) : tree.children) {
    if (child) shallow(child, tree.type === "list" ? depth : depth + 1);
  }
  return tree;
}

export function parseTemplate(text: ByteString): Tree {
  return pointing(text, () => shallow(new Scanner(text).template()));
}

/** Parses what could stand between braces. */
export function parseExpression(text: ByteString): Tree {
  return pointing(text, () => shallow(new Scanner(text).expression(false)));
}

/**
 * A template from one in which backslashes outside braces are ordinary characters, as in file
 * names. `rewrite` gives the template text for each stretch outside the braces.
 */
export function rewriteLiterals(
  text: ByteString,
  rewrite: (literal: ByteString) => ByteString,
): ByteString {
  let template = "";
  let at = 0;
  for (let brace; (brace = text.indexOf("{", at)) >= 0;) {
    template += rewrite(text.slice(at, brace));
    at = pointing(text, () => new Scanner(text).endOfExpression(brace));
    template += text.slice(brace, at);
  }
  return template + rewrite(text.slice(at));
}

/** Takes off the quotes that a template may have in a configuration file. */
export function unquoteTemplate(text: ByteString): ByteString {
  return /^(["'])[^]*\1$/.test(text) ? text.slice(1, -1) : text;
}

/** The arguments of a call, which the parser leaves as a chain of pairs. */
export function argumentsOf(tree: Tree | null): Tree[] {
  const reversed: Tree[] = [];
  for (; tree?.type === "list"; tree = tree.children[0]) reversed.push(tree.children[1]!);
  return tree ? [tree, ...reversed.reverse()] : [];
}

export const TEMPLATE_ALIASES: AliasLanguage = {
  noun: "template alias",
  parse: (text) => shallow(new Scanner(text).expression(false)),
  asCall({ type, children: [left, right] }) {
    if (type === "func" && left?.type === "symbol") {
      return { name: left.value!, args: argumentsOf(right) };
    }
    return type === "|" && right?.type === "symbol"
      ? { name: right.value!, args: [left!] }
      : undefined;
  },
};
