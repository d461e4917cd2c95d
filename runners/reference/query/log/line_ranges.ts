/** The history of a range of lines, for `log --line-range` and `followlines()`. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ParseError } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { parseInteger } from "../../formats/strings.ts";
import type { Repository } from "../../repository/repository.ts";
import { canonicalPath } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { DiffOptions } from "../../text/diff/options.ts";
import { compareTexts } from "../../text/diff/regions.ts";
import { exactMatcher } from "../../text/patterns/matcher.ts";
import { splitPattern } from "../../text/patterns/pattern.ts";
import { readDiffOptions } from "../diff/options.ts";
import type { PatchOptions } from "../display/patches.ts";
import { type FileVersion, fileVersionAt, versionKey } from "../file_history.ts";
import { fileMatcher } from "../file_matcher.ts";

/** Lines counted from 0, without `end`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

export interface LinesOfVersion {
  readonly version: FileVersion;
  readonly range: LineRange;
}

function overlaps(range: LineRange, start: number, count: number): boolean {
  return range.start < start + count && start < range.end;
}

/**
 * Where `range` of `text` lies in `other`, and whether the two differ there. A change that the range
 * touches counts whole.
 */
export function traceRange(
  text: Uint8Array,
  range: LineRange,
  other: Uint8Array,
  options: DiffOptions,
): { readonly range: LineRange; readonly changed: boolean } {
  const regions = compareTexts(other, text, options);
  const { start, end } = range;
  const first = regions.find(({ b1, b2 }) => b1 <= start && start < b2);
  const last = regions.find(({ b1, b2 }) => b1 < end && end <= b2);
  if (!first || !last) throw new Abort("line range exceeds file size", { kind: "input" });
  return {
    range: {
      start: first.kind === "same" ? first.a1 + start - first.b1 : first.a1,
      end: last.kind === "same" ? last.a1 + end - last.b1 : last.a2,
    },
    changed: regions.some(({ kind, b1, b2 }) => kind === "changed" && overlaps(range, b1, b2 - b1)),
  };
}

/** The versions of a file that changed the lines, newest first, with where the lines were then. */
export function* lineAncestors(
  from: LinesOfVersion,
  options: DiffOptions,
): Generator<LinesOfVersion> {
  const waiting = new Map([["", { ...from, version: from.version.introduced() }]]);
  while (waiting.size > 0) {
    const [key, { version, range }] = waiting.entries()
      .reduce((a, b) => b[1].version.rev > a[1].version.rev ? b : a);
    waiting.delete(key);
    const parents = version.parents();
    let changed = parents.length === 0;
    for (const parent of parents) {
      const before = traceRange(version.data(), range, parent.data(), options);
      changed ||= before.changed;
      if (before.range.start < before.range.end) {
        waiting.set(versionKey(parent), { version: parent, range: before.range });
      }
    }
    if (changed) yield { version, range };
  }
}

function onlyFile(repo: Repository, pattern: ByteString): ByteString {
  if (splitPattern(pattern).kind === undefined) return canonicalPath(repo, pattern);
  const working = workingCopy(repo);
  const matcher = fileMatcher(working, [pattern], { defaultKind: "glob" });
  const paths = working.paths().filter((path) => matcher.matches(path));
  if (paths.length === 1) return paths[0];
  throw new ParseError(`line range pattern '${pattern}' must match exactly one file`);
}

/** Reads `FILE,FIRST:LAST`. */
function parseLineRange(repo: Repository, text: ByteString): [path: ByteString, range: LineRange] {
  const comma = text.lastIndexOf(",");
  if (comma < 0) throw new Abort(`malformatted line-range pattern ${text}`, { kind: "input" });
  const pattern = text.slice(0, comma);
  const [first, last, ...more] = text.slice(comma + 1).split(":").map(parseInteger);
  if (first === undefined || last === undefined || more.length > 0) {
    throw new Abort(`invalid line range for ${pattern}`, { kind: "input" });
  }
  const path = onlyFile(repo, pattern);
  if (last < first) throw new ParseError("line range must be positive");
  if (first < 1) throw new ParseError("fromline must be strictly positive");
  return [path, { start: first - 1, end: last }];
}

/** For each revision that changed any of the ranges, where they lie in its files. */
function traceLineRanges(
  repo: Repository,
  texts: readonly ByteString[],
): Map<Rev, Map<ByteString, LineRange[]>> {
  const working = workingCopy(repo);
  const options = readDiffOptions(repo.ui);
  const traced = new Map<Rev, Map<ByteString, LineRange[]>>();
  for (const [path, lines] of texts.map((text) => parseLineRange(repo, text))) {
    if (!working.has(path)) {
      throw new Abort(`cannot follow file not in parent revision: "${path}"`, { kind: "state" });
    }
    const start = { version: fileVersionAt(repo, working, path), range: lines };
    for (const { version, range } of lineAncestors(start, options)) {
      const files = traced.get(version.rev) ?? new Map<ByteString, LineRange[]>();
      traced.set(version.rev, files.set(version.path, [...files.get(version.path) ?? [], range]));
    }
  }
  return traced;
}

/** Those of `revs` that changed the ranges, and the parts of their patches that did. */
export function narrowToLines(
  repo: Repository,
  revs: Iterable<Rev>,
  texts: readonly ByteString[],
): PatchOptions & { readonly revs: readonly Rev[] } {
  const traced = traceLineRanges(repo, texts);
  return {
    revs: [...revs].filter((rev) => traced.has(rev)).sort((a, b) => b - a),
    matcherFor: ({ rev }) => exactMatcher(traced.get(rev)?.keys() ?? []),
    keepHunk: ({ rev }, path, { newStart, newCount }) =>
      traced.get(rev)?.get(path)?.some((range) => overlaps(range, newStart, newCount)) ?? true,
  };
}
