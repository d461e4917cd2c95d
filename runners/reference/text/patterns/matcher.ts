import type { ByteString } from "../../formats/bytes.ts";
import { directoriesOf } from "../../formats/tree_path.ts";

/** Hears of a named file that cannot be used, with the reason. */
export type BadFileHandler = (path: ByteString, reason: ByteString) => void;

/** A selection of files by their paths from the root. */
export interface Matcher {
  /** `exact` is a list of files; `prefix` a list of files and directories. */
  readonly kind: "always" | "exact" | "prefix" | "patterns";
  /** The named files and the fixed roots of patterns. Unless empty, all matches are below them. */
  readonly files: readonly ByteString[];
  readonly matches: (path: ByteString) => boolean;
  /** Whether the path is one of `files`. */
  readonly isNamed: (path: ByteString) => boolean;
  /** False only if nothing below the directory matches. */
  readonly mayContain: (directory: ByteString) => boolean;
  readonly onBad: BadFileHandler;
  /** The lines that debug commands show for it. */
  readonly describe: () => ByteString;
}

/** A matcher from its test; what is left out selects nothing by name and prunes no directory. */
export function makeMatcher(parts: Pick<Matcher, "matches"> & Partial<Matcher>): Matcher {
  const files = parts.files ?? [];
  let named: Set<ByteString> | undefined;
  return {
    kind: "patterns",
    files,
    isNamed: (path) => (named ??= new Set(files)).has(path),
    mayContain: () => true,
    onBad: () => {},
    describe: () => "<predicatematcher>",
    ...parts,
  };
}

export const MATCH_ALL: Matcher = makeMatcher({
  kind: "always",
  matches: () => true,
  describe: () => "<alwaysmatcher>",
});

export const MATCH_NONE: Matcher = makeMatcher({
  kind: "exact",
  matches: () => false,
  mayContain: () => false,
  describe: () => "<nevermatcher>",
});

export function exactMatcher(paths: Iterable<ByteString>): Matcher {
  const named = new Set(paths);
  let directories: Set<ByteString> | undefined;
  return makeMatcher({
    kind: "exact",
    files: [...named],
    matches: (path) => named.has(path),
    mayContain: (directory) => (directories ??= directoriesOf(named)).has(directory),
    describe: () => "<exactmatcher>",
  });
}

export function predicateMatcher(matches: (path: ByteString) => boolean): Matcher {
  return makeMatcher({ matches });
}

export function withBadHandler(matcher: Matcher, onBad: BadFileHandler): Matcher {
  return { ...matcher, onBad };
}

function describePair(name: string, a: Matcher, b: Matcher): ByteString {
  const nested = (matcher: Matcher): ByteString => matcher.describe().replaceAll("\n", "\n  ");
  return `<${name}\n  m1=${nested(a)},\n  m2=${nested(b)}>`;
}

/** The files that both select; bad files go to the first. */
export function intersect(a: Matcher, b: Matcher): Matcher {
  if (a.kind === "always") return withBadHandler(b, a.onBad);
  if (b.kind === "always") return a;
  const matches = (path: ByteString): boolean => a.matches(path) && b.matches(path);
  const exact = [a, b].find((matcher) => matcher.kind === "exact");
  return makeMatcher({
    kind: exact ? "exact" : "patterns",
    files: exact ? exact.files.filter(matches) : [...a.files, ...b.files],
    matches,
    mayContain: (directory) => a.mayContain(directory) && b.mayContain(directory),
    onBad: a.onBad,
    describe: () => describePair("intersectionmatcher", a, b),
  });
}

/** The files that the first selects and the second does not. */
export function subtract(a: Matcher, b: Matcher): Matcher {
  const matches = (path: ByteString): boolean => a.matches(path) && !b.matches(path);
  return makeMatcher({
    kind: a.kind === "exact" ? "exact" : "patterns",
    files: a.kind === "exact" ? a.files.filter(matches) : a.files,
    matches,
    mayContain: a.mayContain,
    onBad: a.onBad,
    describe: () => describePair("differencematcher", a, b),
  });
}

/** The files that any selects. A union of several names no files. */
export function union(matchers: readonly Matcher[]): Matcher {
  if (matchers.length <= 1) return matchers[0] ?? MATCH_NONE;
  const members = (): ByteString => matchers.map((matcher) => `\n${matcher.describe()}`).join(",");
  return makeMatcher({
    matches: (path) => matchers.some((matcher) => matcher.matches(path)),
    mayContain: (directory) => matchers.some((matcher) => matcher.mayContain(directory)),
    describe: () => `<unionmatcher matchers=[${members().replaceAll("\n", "\n  ")}]>`,
  });
}
