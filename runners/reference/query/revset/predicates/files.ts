/** Predicates on the files of changesets. */
import { type ByteString, toByteString } from "../../../formats/bytes.ts";
import { matchingBlocks } from "../../../formats/delta/blocks.ts";
import { splitAtNewlines } from "../../../formats/delta/lines.ts";
import { ParseError } from "../../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../../formats/node.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { statusBetween } from "../../../repository/working/status.ts";
import { workingCopy } from "../../../repository/working/working_copy.ts";
import type { Matcher } from "../../../text/patterns/matcher.ts";
import { stringMatcher } from "../../../text/regexp.ts";
import { fileAncestors, filelogRevs, fileVersionAt } from "../../file_history.ts";
import { fileMatcher } from "../../file_matcher.ts";
import {
  type Argument,
  type Call,
  type Predicate,
  type Predicates,
  snapshotAt,
  textOf,
} from "../call.ts";
import { ancestorsOf, parentPair } from "../family.ts";
import { ascending, type Selection } from "../selection.ts";

/** A fileset means something else in each revision; any other pattern is compiled once. */
function matcherFor(
  pattern: ByteString,
  defaultKind: "glob" | "relpath" | "path",
): (snapshot: Snapshot) => Matcher {
  let matcher: Matcher | undefined;
  return (snapshot) => {
    if (pattern.startsWith("set:")) matcher = undefined;
    return matcher ??= fileMatcher(snapshot, [pattern], { defaultKind });
  };
}

function changing(change: "added" | "modified" | "removed"): Predicate {
  return (call) => {
    const matcherAt = matcherFor(call.text("a pattern"), "glob");
    return call.where((snapshot) => {
      const matcher = matcherAt(snapshot);
      const prefixes = matcher.kind === "patterns" && /[*?[{:]/.test(call.text(""))
        ? []
        : matcher.files;
      const fits = (path: ByteString): boolean =>
        matcher.matches(path) || prefixes.some((prefix) => path.startsWith(`${prefix}/`));
      return snapshot.files.some(fits) &&
        statusBetween(snapshot.parents()[0], snapshot)[change].some(fits);
    });
  };
}

/** The starting revisions of a predicate that defaults to the working directory's parent. */
export function startRevs(call: Call, start: Argument): readonly Rev[] {
  return start ? call.revs(start) : [parentPair(call.repo, WORKING_REV)[0]];
}

function follow(call: Call): Selection {
  const { repo } = call;
  const [file, start] = call.named("file", "startrev");
  const starts = startRevs(call, start);
  if (!file) return ancestorsOf(repo, starts);
  const matcherAt = matcherFor(textOf(file, "follow expected a pattern"), "path");
  const versions = starts.filter((rev) => rev !== NULL_REV).flatMap((rev) => {
    const snapshot = snapshotAt(repo, rev);
    const matcher = matcherAt(snapshot);
    return snapshot.paths().filter((path) => matcher.matches(path))
      .map((path) => fileVersionAt(repo, snapshot, path));
  });
  return ascending(fileAncestors(versions).map(({ rev }) => rev));
}

/** The lines of `path` that a snapshot adds or removes, against its first parent. */
function changedLines(snapshot: Snapshot, path: ByteString): ByteString[] {
  const [old, next] = [snapshot.parents()[0], snapshot]
    .map((side) => side.has(path) ? side.data(path) : new Uint8Array());
  const [before, after] = [old, next].map((data) => splitAtNewlines(toByteString(data)));
  let [a, b] = [0, 0];
  return matchingBlocks(old, next).flatMap((block) => {
    const lines = [...before.slice(a, block.a1), ...after.slice(b, block.b1)];
    [a, b] = [block.a2, block.b2];
    return lines;
  });
}

export const FILE_PREDICATES: Predicates = {
  adds: changing("added"),
  modifies: changing("modified"),
  removes: changing("removed"),
  file(call) {
    const matcherAt = matcherFor(call.text("a pattern"), "glob");
    return call.where((each) => each.files.some((path) => matcherAt(each).matches(path)));
  },
  contains(call) {
    const pattern = call.text("a pattern");
    const matcherAt = matcherFor(pattern, "relpath");
    return call.where((snapshot) => {
      const matcher = matcherAt(snapshot);
      if (!/^\w+:/.test(pattern)) return snapshot.has(matcher.files[0] ?? "");
      return snapshot.paths().some((path) => matcher.matches(path));
    });
  },
  filelog(call) {
    const pattern = call.text("a pattern");
    const working = workingCopy(call.repo);
    const matcher = fileMatcher(working, [pattern]);
    const paths = /^\w+:/.test(pattern)
      ? working.paths().filter((p) => matcher.matches(p))
      : matcher.files;
    return ascending(paths.flatMap((path) => filelogRevs(call.repo, path)));
  },
  follow,
  diffcontains(call) {
    const [pattern] = call.named("pattern");
    if (!pattern) throw new ParseError("diffcontains takes at least 1 argument");
    const typed = textOf(pattern, "diffcontains requires a string pattern");
    const matcher = stringMatcher(typed, { substring: true });
    return call.where((each) =>
      each.files.some((path) => each.has(path) && changedLines(each, path).some(matcher.matches))
    );
  },
};
