/** From patterns whose paths start at the root to a matcher. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { quoteBytes } from "../../formats/strings.ts";
import { directoriesOf, isUnderAny } from "../../formats/tree_path.ts";
import { compileRegexp } from "../regexp.ts";
import { globRoot, globToRegExp, literalRegExp } from "./glob.ts";
import { makeMatcher, type Matcher } from "./matcher.ts";
import type { Pattern, PatternKind } from "./pattern.ts";

/** A glob among `arguments` has to match a whole path; in a `filter` a directory is enough. */
export type PatternRole = "arguments" | "filter";

/** Mercurial's limit on the regular expression for one pattern. */
const MAX_SOURCE_LENGTH = 20000;

interface KindRules {
  /** A regular expression, anchored at the start of the path. `end` closes a glob. */
  source(text: ByteString, end: string): ByteString;
  /** The directory or file below which all matches lie. */
  root(text: ByteString): ByteString;
}

const withoutDot = (text: ByteString): ByteString => text === "." ? "" : text;

const PATH: KindRules = {
  source: (text) => withoutDot(text) && `${literalRegExp(text)}(?:/|$)`,
  root: withoutDot,
};

const ROOTED_GLOB: KindRules = {
  source: (text, end) => text && globToRegExp(text) + end,
  root: globRoot,
};

function floatingGlob(text: ByteString, end: string): ByteString {
  const source = globToRegExp(text);
  const anyName = "[^/]*";
  return (source.startsWith(anyName) ? `.*${source.slice(anyName.length)}` : `(?:|.*/)${source}`) +
    end;
}

function floatingRegExp(text: ByteString): ByteString {
  const [, flags, body] = text.match(/^(?:\(\?([aiLmsux]+)\))?([^]*)/)!;
  const source = body.startsWith("^") ? body : `.*${body}`;
  return flags === undefined ? source : `(?${flags}:${source})`;
}

const KINDS: Partial<Record<PatternKind, KindRules>> = {
  path: PATH,
  relpath: PATH,
  glob: ROOTED_GLOB,
  rootglob: ROOTED_GLOB,
  relglob: { source: floatingGlob, root: () => "" },
  re: { source: (text) => text, root: () => "" },
  relre: { source: floatingRegExp, root: () => "" },
  rootfilesin: {
    source: (text) => `${withoutDot(text) && `${literalRegExp(text)}/`}[^/]+$`,
    root: withoutDot,
  },
};

const isPlainPath = ({ kind }: Pattern): boolean => KINDS[kind] === PATH;

function anchoredRegExp(pattern: Pattern, source: ByteString): RegExp {
  if (source.length > MAX_SOURCE_LENGTH) {
    throw new Abort(`matcher pattern is too long (${source.length} bytes)`);
  }
  try {
    const regexp = compileRegexp(source);
    return new RegExp(`^(?:${regexp.source})`, regexp.flags);
  } catch (error) {
    if (!(error instanceof Abort || error instanceof SyntaxError)) throw error;
    const place = pattern.source ? `${pattern.source}: ` : "";
    throw new Abort(`${place}invalid pattern (${pattern.kind}): ${pattern.text}`);
  }
}

/** Takes the kinds that stand for themselves: no `set`, `listfile` or `include`. */
export function compilePatterns(patterns: readonly Pattern[], role: PatternRole): Matcher {
  const rootOf = ({ kind, text }: Pattern): ByteString => KINDS[kind]!.root(text);
  const sourceOf = ({ kind, text }: Pattern): ByteString =>
    KINDS[kind]!.source(text, role === "arguments" ? "$" : "(?:/|$)");
  const paths = new Set(patterns.filter(isPlainPath).map(rootOf));
  const regexps = patterns.filter((pattern) => !isPlainPath(pattern))
    .map((pattern) => anchoredRegExp(pattern, sourceOf(pattern)));
  const roots = new Set(patterns.map(rootOf));
  const above = directoriesOf(roots);
  const listings = patterns.filter(({ kind }) => kind === "rootfilesin");

  const describe = (): ByteString => {
    const directories = listings.map(({ text }) => quoteBytes(text)).sort().join(", ");
    const source = listings.length > 0 && listings.length === patterns.length
      ? `rootfilesin: [${directories}]`
      : patterns.map(sourceOf).join("|");
    const name = role === "arguments" ? "patternmatcher patterns" : "includematcher includes";
    return `<${name}=${quoteBytes(source)}>`;
  };
  const named = role === "filter" ? [] : patterns.filter(({ kind }) => kind !== "rootfilesin");
  return makeMatcher({
    kind: role === "arguments" && regexps.length === 0 ? "prefix" : "patterns",
    files: named.map(rootOf),
    matches: (path) => isUnderAny(path, paths) || regexps.some((regexp) => regexp.test(path)),
    mayContain: (directory) => above.has(directory) || isUnderAny(directory, roots),
    describe,
  });
}
