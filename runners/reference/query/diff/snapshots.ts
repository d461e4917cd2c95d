import type { ByteString } from "../../formats/bytes.ts";
import { shortNode, WORKING_REV } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { type Status, statusBetween } from "../../repository/working/status.ts";
import { formatDate } from "../../text/date.ts";
import { type FileSide, formatFileDiff } from "../../text/diff/file_diff.ts";
import type { Hunk } from "../../text/diff/hunks.ts";
import type { DiffOptions } from "../../text/diff/options.ts";
import {
  intersect,
  MATCH_ALL,
  type Matcher,
  predicateMatcher,
} from "../../text/patterns/matcher.ts";
import { pathCopies } from "../copies/path_copies.ts";

export type ChangedFiles = Pick<Status, "modified" | "added" | "removed">;

export interface DiffRequest {
  readonly matcher?: Matcher;
  /** A directory, from the repository's root: only its files are shown, and named from it. */
  readonly root?: ByteString;
  /** Turns a path into the name that the diff shows. */
  readonly displayPath?: (path: ByteString) => ByteString;
  /** The files to compare, where the caller knows them already. */
  readonly changes?: ChangedFiles;
  readonly keepHunk?: (path: ByteString, hunk: Hunk) => boolean;
}

/** The file to read on each side; none where it is added or removed. */
interface FilePair {
  readonly old?: ByteString;
  readonly next?: ByteString;
  readonly origin?: "copy" | "rename";
}

/** Pairs each changed file with its source. The first copy of a removed file is its rename. */
function pairFiles(
  from: Snapshot,
  changes: ChangedFiles,
  copies: ReadonlyMap<ByteString, ByteString>,
): FilePair[] {
  // During a merge, status calls a file that only the second parent has modified or removed.
  const removed = new Set(changes.removed.filter((path) => from.has(path)));
  const added = new Set(changes.added);
  const renamed = new Set<ByteString>();
  const pairs = [...changes.modified, ...added, ...removed].sort().map((path): FilePair => {
    if (removed.has(path)) return { old: path };
    if (!added.has(path) && from.has(path)) return { old: path, next: path };
    const source = copies.get(path);
    if (source === undefined || !from.has(source)) return { next: path };
    const isRename = removed.has(source) && !renamed.has(source);
    if (isRename) renamed.add(source);
    return { old: source, next: path, origin: isRename ? "rename" : "copy" };
  });
  return pairs.filter(({ old, next }) => next !== undefined || !renamed.has(old!));
}

/** The diff that turns one snapshot into another, a file at a time. */
export function* diffSnapshots(
  repo: Repository,
  from: Snapshot,
  to: Snapshot,
  options: DiffOptions,
  request: DiffRequest = {},
): Generator<ByteString> {
  const prefix = request.root ? `${request.root}/` : "";
  const inRoot = (path: ByteString): boolean => path.startsWith(prefix);
  const asked = request.matcher ?? MATCH_ALL;
  const matcher = prefix ? intersect(asked, predicateMatcher(inRoot)) : asked;
  const changes = request.changes ?? statusBetween(from, to, { matcher });
  const mayHaveCopies = options.git && changes.added.length + changes.modified.length > 0;
  const copies = mayHaveCopies ? [...pathCopies(repo, from, to, matcher)] : [];
  const pairs = pairFiles(from, changes, new Map(copies.filter(([, source]) => inRoot(source))));
  if (pairs.length === 0) return;

  const revisions = [from, to].filter(({ rev }) => rev !== WORKING_REV)
    .map(({ node }) => repo.ui.debugging ? node : shortNode(node));
  const displayPath = request.displayPath ?? ((path) => path.slice(prefix.length));
  const sideReader = (snapshot: Snapshot) => {
    const date = formatDate(snapshot.date);
    return (path: ByteString | undefined, otherPath: ByteString | undefined): FileSide => ({
      path: displayPath((path ?? otherPath)!),
      content: path === undefined
        ? undefined
        : { data: snapshot.data(path), flag: snapshot.flag(path) },
      date,
    });
  };
  const oldSide = sideReader(from), newSide = sideReader(to);
  for (const { old, next, origin } of pairs) {
    const change = { old: oldSide(old, next), next: newSide(next, old), origin, revisions };
    const keep = (hunk: Hunk): boolean => request.keepHunk?.((next ?? old)!, hunk) ?? true;
    const text = formatFileDiff(change, options, keep);
    if (text !== "") yield text;
  }
}
