import type { ByteString } from "../../formats/bytes.ts";
import {
  type BadFileHandler,
  intersect,
  MATCH_ALL,
  type Matcher,
  subtract,
  withBadHandler,
} from "../../text/patterns/matcher.ts";
import type { PatternKind } from "../../text/patterns/pattern.ts";
import type { Repository } from "../repository.ts";
import { cwdInRepo, pathDisplay } from "./display_path.ts";
import { type PatternPlace, PatternReader } from "./pattern_reader.ts";

export interface MatchOptions extends Partial<PatternPlace> {
  readonly include?: readonly ByteString[];
  readonly exclude?: readonly ByteString[];
  /** The kind of a pattern that names none: `relpath` if left out. */
  readonly defaultKind?: PatternKind;
  /** Warns `path: reason` if left out. */
  readonly onBad?: BadFileHandler;
}

/** The files that a command's arguments and its -I and -X options select; all if there are none. */
export function repoMatcher(
  repo: Repository,
  patterns: readonly ByteString[],
  options: MatchOptions = {},
): Matcher {
  const { include = [], exclude = [] } = options;
  const display = pathDisplay(repo, true);
  const reader = new PatternReader(repo, { ...options, cwd: options.cwd ?? cwdInRepo(repo) });
  const filter = (texts: readonly ByteString[]): Matcher =>
    reader.compile(reader.read(texts, "glob"), "filter");

  const named = reader.read(patterns, options.defaultKind ?? "relpath");
  const wholeTree = named.every(({ kind, text }) => text === "" && /^(relpath|glob)$/.test(kind));
  let matcher = wholeTree ? MATCH_ALL : reader.compile(named, "arguments");
  if (include.length > 0) matcher = intersect(matcher, filter(include));
  if (exclude.length > 0) matcher = subtract(matcher, filter(exclude));
  const warn: BadFileHandler = (path, reason) => repo.ui.warn(`${display(path)}: ${reason}\n`);
  return withBadHandler(matcher, options.onBad ?? warn);
}

/** Whether the user chose files at all; some commands then show paths from the current directory. */
export function hasPatterns(patterns: readonly ByteString[], options: MatchOptions): boolean {
  return patterns.length > 0 || !!options.include?.length || !!options.exclude?.length;
}
