/** Turns the arguments of `copy` and `rename` into pairs of source and destination. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { parentOf } from "../../formats/tree_path.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { canonicalPath, pathDisplay, relativePath } from "../../repository/working/display_path.ts";
import type { MatchOptions } from "../../repository/working/match.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { isDirectory, lstat } from "../../system/files.ts";
import { baseName, joinPath } from "../../system/paths.ts";
import { splitPattern } from "../../text/patterns/pattern.ts";
import { type CopyOptions, copyTrackedFile } from "./copy.ts";

export interface CopySourceFile {
  readonly path: ByteString;
  readonly named: boolean;
}

type PlanOptions = CopyOptions & Pick<MatchOptions, "include" | "exclude">;

/** The files of `searched` that a pattern selects and that can be copied into `result`. */
export function findCopySources(
  searched: Snapshot,
  result: Snapshot,
  pattern: ByteString,
  { include, exclude, after }: PlanOptions,
): CopySourceFile[] {
  const { repo } = searched;
  const matcher = fileMatcher(searched, [pattern], { include, exclude });
  const display = pathDisplay(repo, true);
  const [parent] = result.parents();
  return walkSnapshot(searched, matcher).flatMap((path) => {
    const named = matcher.isNamed(path);
    if (result.has(path) || (after && parent.has(path))) return [{ path, named }];
    const reason = parent.has(path) ? "has been marked for remove" : "is not managed";
    if (named) repo.ui.warn(`${display(path)}: not copying - file ${reason}\n`);
    return [];
  });
}

/** The destination as the user typed it. */
interface Destination {
  readonly name: ByteString;
  readonly isDirectory: boolean;
}

/** Gives a source's new name, relative to the current directory. */
type Placement = (source: ByteString) => ByteString;

/** Puts what lies below `base` below the destination. */
function transplant(base: ByteString, { name }: Destination): Placement {
  return (source) => joinPath(name, base === "" ? source : source.slice(base.length + 1));
}

function placeFiles({ name, isDirectory }: Destination): Placement {
  return (source) => isDirectory ? joinPath(name, baseName(source)) : name;
}

/** As `cp -r` does: a directory goes into an existing destination, and becomes a new one. */
function placeLikeCp(repo: Repository, pattern: ByteString, destination: Destination): Placement {
  if (pattern === "" || !isDirectory(repo.ui.resolve(pattern))) return placeFiles(destination);
  const directory = canonicalPath(repo, pattern);
  return transplant(destination.isDirectory ? parentOf(directory) : directory, destination);
}

/** After the fact, the reading under which more of the files exist is the right one. */
function placeLikeDisk(
  repo: Repository,
  pattern: ByteString,
  destination: Destination,
  sources: readonly CopySourceFile[],
): Placement {
  if (splitPattern(pattern).kind !== undefined) return placeFiles(destination);
  const directory = canonicalPath(repo, pattern);
  if (directory === sources[0].path) return placeFiles(destination);
  const hits = (place: Placement): number =>
    sources.filter(({ path }) => lstat(repo.ui.resolve(place(path))) !== undefined).length;
  const [renamed, movedInto] = [directory, parentOf(directory)]
    .map((base) => transplant(base, destination));
  return hits(movedInto) > hits(renamed) ? movedInto : renamed;
}

function readDestination(
  repo: Repository,
  patterns: readonly ByteString[],
  name: ByteString,
): Destination {
  const isDirectory = name !== "" && lstat(repo.ui.resolve(name))?.kind === "directory";
  if (!isDirectory && (patterns.length > 1 || splitPattern(patterns[0]).kind !== undefined)) {
    const message = "with multiple sources, destination must be an existing directory";
    throw new Abort(message, { kind: "input" });
  }
  if (!isDirectory && name.endsWith("/")) {
    throw new Abort(`destination ${name} is not a directory`, { kind: "input" });
  }
  return { name, isDirectory };
}

/** Copies or moves what the patterns select, under the working lock. False if any was refused. */
export function copyMatching(
  repo: Repository,
  patterns: readonly ByteString[],
  destinationName: ByteString,
  options: PlanOptions,
): boolean {
  const working = workingCopy(repo);
  const destination = readDestination(repo, patterns, destinationName);
  const planned = patterns.flatMap((pattern) => {
    const sources = findCopySources(working, working, pattern, options);
    if (sources.length === 0) return [];
    const place = options.after
      ? placeLikeDisk(repo, pattern, destination, sources)
      : placeLikeCp(repo, pattern, destination);
    return sources.map((source) => ({ ...source, name: place(source.path) }));
  });
  if (planned.length === 0) {
    const hint = options.rename ? "maybe you meant to use --after --at-rev=." : undefined;
    throw new Abort("no files to copy", { kind: "input", hint });
  }

  const filledBy = new Map<ByteString, ByteString>();
  for (const { path: source, named, name } of planned) {
    const destination = canonicalPath(repo, name);
    const earlier = filledBy.get(destination);
    if (earlier !== undefined) {
      const [target, loser, winner] = [destination, source, earlier].map((path) =>
        relativePath(repo, path)
      );
      repo.ui.warn(`${target}: not overwriting - ${loser} collides with ${winner}\n`);
    } else if (copyTrackedFile(repo, { source, destination, named }, options)) {
      filledBy.set(destination, source);
    }
  }
  return filledBy.size === planned.length;
}
