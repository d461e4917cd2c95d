import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { WORKING_REV } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { CensoredError } from "../../repository/revlog/errors.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { matchingPaths } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { isSystemError } from "../../system/libc.ts";
import { snapshotAt } from "../display/facts.ts";
import { fileMatcher } from "../file_matcher.ts";
import { type Walk, walkHistory, type WalkRequest } from "../log/walk.ts";
import { type ChangedLine, changedLines, matchingLines } from "./lines.ts";

export interface SearchRequest extends WalkRequest {
  /** Must be global. */
  readonly regexp: RegExp;
  /**
   * `all`: every file of each revision. `changes`: the lines that each revision adds or removes.
   * `first`: the files that each revision touches, each only until it has matched.
   */
  readonly scope: "all" | "changes" | "first";
}

export interface FileHits {
  readonly changeset: Snapshot;
  readonly path: ByteString;
  readonly binary: boolean;
  /** Never empty. */
  readonly lines: readonly ChangedLine[];
}

/** A file that is missing or censored is taken for empty. `censored` holds those warned of. */
function searchableText(
  snapshot: Snapshot,
  path: ByteString,
  censored: Set<ByteString>,
): ByteString {
  if (!snapshot.has(path)) return "";
  try {
    return toByteString(snapshot.data(path));
  } catch (error) {
    if (error instanceof CensoredError) {
      const place = `${path}:${snapshot.rev}`;
      if (!censored.has(place)) snapshot.repo.ui.warn(`cannot search in censored file: ${place}\n`);
      censored.add(place);
    } else if (!isSystemError(error, "ENOENT")) throw error;
    return "";
  }
}

function walkFor(repo: Repository, request: SearchRequest): Walk {
  if (request.scope !== "all") return walkHistory(repo, request);
  const { revs, follow, patterns = [], include, exclude } = request;
  const matcher = fileMatcher(workingCopy(repo), patterns, { include, exclude });
  return {
    revs: revs?.length || follow ? walkHistory(repo, { revs, follow }).revs : [WORKING_REV],
    matcherFor: () => matcher,
  };
}

/** The files with matching lines, a revision at a time. Without revisions, `all` is the working copy. */
export function* searchHistory(repo: Repository, request: SearchRequest): Generator<FileHits> {
  const { regexp, scope } = request;
  const walk = walkFor(repo, request);
  const finished = new Set<ByteString>();
  const censored = new Set<ByteString>();
  for (const rev of walk.revs) {
    const changeset = snapshotAt(repo, rev), matcher = walk.matcherFor(changeset);
    const paths = scope === "all" ? matchingPaths(changeset, matcher) : changeset.files
      .filter((path) => matcher.matches(path) && (rev === WORKING_REV || changeset.has(path)))
      .sort();
    const hits: FileHits[] = [];
    for (const path of paths) {
      const follows = request.follow && scope !== "all" && changeset.has(path);
      const source = (follows ? changeset.copySource(path) : undefined) ?? path;
      if (finished.has(path)) {
        finished.add(source);
        continue;
      }
      const text = searchableText(changeset, path, censored);
      let lines: ChangedLine[] = matchingLines(text, regexp);
      if (scope === "changes") {
        const before = matchingLines(
          searchableText(changeset.parents()[0], source, censored),
          regexp,
        );
        lines = [...changedLines(before, lines)];
      }
      if (lines.length === 0) continue;
      hits.push({ changeset, path, binary: text.includes("\0"), lines });
      if (scope === "first") finished.add(path).add(source);
    }
    yield* hits;
  }
}
