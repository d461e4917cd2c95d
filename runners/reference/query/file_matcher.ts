import type { ByteString } from "../formats/bytes.ts";
import { WORKING_REV } from "../formats/node.ts";
import type { Snapshot } from "../repository/snapshot.ts";
import { type MatchOptions, repoMatcher } from "../repository/working/match.ts";
import type { Matcher } from "../text/patterns/matcher.ts";
import { filesetMatcher } from "./fileset/evaluate.ts";

/** The files that patterns select, with `set:` evaluated in the snapshot. */
export function fileMatcher(
  snapshot: Snapshot,
  patterns: readonly ByteString[],
  options: MatchOptions = {},
): Matcher {
  return repoMatcher(snapshot.repo, patterns, {
    checkDisk: snapshot.rev === WORKING_REV,
    fileset: (expression, cwd) => filesetMatcher(snapshot, expression, cwd),
    ...options,
  });
}
