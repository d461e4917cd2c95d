/** Python's regular expressions on bytes, as users write them in patterns, revsets and templates. */
import type { ByteString } from "../formats/bytes.ts";
import { ParseError } from "../formats/errors.ts";
import { lowerAscii } from "../formats/strings.ts";

const SPACES = " \\t\\n\\r\\f\\v";
const NOT_SPACES = "\\x00-\\x08\\x0e-\\x1f\\x21-\\uffff";

const PIECE =
  /\\(?:x[0-9a-fA-F]{2}|0[0-7]{0,2}|[0-7]{3}|[^]?)|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P[<=]\w+|\{\d*,\d*\}|[^]/y;

function translateEscape(escape: string, inClass: boolean): string {
  const letter = escape[1];
  if (letter === undefined) throw new SyntaxError("bad escape (end of pattern)");
  if (/^\\(0|[0-7]{3})/.test(escape)) {
    return `\\x${(parseInt(escape.slice(1), 8) & 0xff).toString(16).padStart(2, "0")}`;
  }
  if (letter === "s") return inClass ? SPACES : `[${SPACES}]`;
  if (letter === "S") return inClass ? NOT_SPACES : `[^${SPACES}]`;
  if (letter === "a") return "\\x07";
  if (letter === "A" && !inClass) return "(?<![^])";
  if (letter === "Z" && !inClass) return "(?![^])";
  if (/^\\[a-zA-Z]$/.test(escape) && !"bBdDwWfnrtv".includes(letter)) {
    throw new SyntaxError(`bad escape ${escape}`);
  }
  return escape;
}

function translatePiece(piece: string, flags: string): string {
  if (piece[0] === "\\") return translateEscape(piece, false);
  if (piece === "[") throw new SyntaxError("unterminated character set");
  if (piece[0] === "[") {
    if (/^\[\^?\]$/.test(piece)) throw new SyntaxError("unterminated character set");
    const members = piece.slice(1, -1).replace(
      /\\(?:x[0-9a-fA-F]{2}|[0-7]{3}|[^])|\]/g,
      (member) => member === "]" ? "\\]" : translateEscape(member, true),
    );
    return `[${members}]`;
  }
  if (piece.startsWith("(?#")) return "";
  if (piece.startsWith("(?P<")) return `(?<${piece.slice(4)}`;
  if (piece.startsWith("(?P=")) return `(?:\\k<${piece.slice(4)}>`;
  if (piece.startsWith("{,")) return `{0${piece.slice(1)}`;
  // JavaScript takes a carriage return for a line end too, and `$` only for the very end.
  if (piece === ".") return flags.includes("s") ? "[^]" : "[^\\n]";
  if (piece === "^") return flags.includes("m") ? "(?<![^\\n])" : "^";
  if (piece === "$") return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
  return piece;
}

/**
 * Compiles Python's syntax. `flags` may hold Python's `i`, `m`, `s` and `x`, and JavaScript's
 * `g`, `y` and `d`. Throws a `SyntaxError` whose message is the cause alone.
 */
export function compileRegexp(source: ByteString, flags = ""): RegExp {
  const [lead, inline] = /^(?:\(\?([imsxaL]+)\))?/.exec(source)!;
  const all = flags + (inline ?? "");
  let translated = "";
  for (let at = lead.length; at < source.length;) {
    PIECE.lastIndex = at;
    const [piece] = PIECE.exec(source)!;
    at += piece.length;
    if (all.includes("x") && piece === "#") at = (source + "\n").indexOf("\n", at);
    else if (!all.includes("x") || !/^[ \t\n\r\f\v]$/.test(piece)) {
      translated += translatePiece(piece, all);
    }
  }
  try {
    return new RegExp(translated, [..."igyd"].filter((flag) => all.includes(flag)).join(""));
  } catch (error) {
    throw new SyntaxError(lowerAscii((error as Error).message.replace(/^[^]*: /, "")));
  }
}

export interface StringMatcher {
  readonly kind: "literal" | "re";
  /** Without its `re:` or `literal:` prefix. */
  readonly pattern: ByteString;
  matches(text: ByteString): boolean;
}

export interface StringMatchOptions {
  /** Folds case for a literal; a regular expression then ignores ASCII case. */
  readonly fold?: (text: ByteString) => ByteString;
  /** A literal may stand anywhere in the text. */
  readonly substring?: boolean;
}

/** A name to match as it is, or as a regular expression after `re:`. */
export function stringMatcher(text: ByteString, options: StringMatchOptions = {}): StringMatcher {
  if (text.startsWith("re:")) {
    const pattern = text.slice(3);
    try {
      const regexp = compileRegexp(pattern, options.fold ? "i" : "");
      return { kind: "re", pattern, matches: (candidate) => regexp.test(candidate) };
    } catch (error) {
      throw new ParseError(`invalid regular expression: ${(error as Error).message}`);
    }
  }
  const pattern = text.replace(/^literal:/, "");
  const fold = options.fold ?? ((same: ByteString): ByteString => same);
  const wanted = fold(pattern);
  const matches = (candidate: ByteString): boolean =>
    options.substring ? fold(candidate).includes(wanted) : fold(candidate) === wanted;
  return { kind: "literal", pattern, matches };
}
