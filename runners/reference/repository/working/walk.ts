/** Finds the files of a working directory that a matcher selects. */
import type { ByteString } from "../../formats/bytes.ts";
import { childOf } from "../../formats/tree_path.ts";
import { type DirectoryEntry, type FileStatus, listDirectory } from "../../system/files.ts";
import { SystemError } from "../../system/libc.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { PathAuditor } from "./path_audit.ts";
import type { StatusOptions } from "./status_lists.ts";
import type { WorkingCopy } from "./working_copy.ts";

/** Each file with its `lstat`; none for a dirstate entry that is no file or link on disk. */
export type WalkResult = Map<ByteString, FileStatus | undefined>;

type WalkOptions = Pick<StatusOptions, "unknown" | "ignored" | "onDirectory">;

const SPECIAL_FILE_TYPES: ReadonlyMap<number, string> = new Map([
  [0o010000, "fifo"],
  [0o020000, "character device"],
  [0o060000, "block device"],
  [0o140000, "socket"],
]);

export function isTrackable(stat: FileStatus | undefined): boolean {
  return stat?.kind === "file" || stat?.kind === "symlink";
}

class Walk {
  readonly found: WalkResult = new Map();
  readonly #auditor: PathAuditor;

  constructor(
    readonly working: WorkingCopy,
    readonly matcher: Matcher,
    readonly options: WalkOptions,
  ) {
    this.#auditor = new PathAuditor(working.repo.root, { remember: true });
  }

  /** Takes in a file that the matcher names, ignored or not. True if it is a directory. */
  visitNamed(path: ByteString): boolean {
    const { dirstate, disk } = this.working;
    const known = dirstate.get(path) !== undefined;
    let stat: FileStatus | undefined;
    try {
      if (path === "" || this.#auditor.isSafe(path)) stat = disk.requireStat(path);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      if (!known && !dirstate.hasDirectory(path)) this.matcher.onBad(path, error.reason);
    }
    if (stat?.kind === "other") {
      const type = SPECIAL_FILE_TYPES.get(stat.mode & 0o170000) ?? "unknown";
      this.matcher.onBad(path, `unsupported file type (type is ${type})`);
    }
    if (!known && isTrackable(stat) && this.matcher.matches(path)) this.found.set(path, stat);
    return stat?.kind === "directory";
  }

  /** Takes in the untracked files below a directory. Nested repositories are not entered. */
  search(start: ByteString): void {
    const { dirstate, disk } = this.working;
    const { matcher, options } = this;
    const isHidden = options.ignored ? () => false : dirstate.ignore.matches;
    options.onDirectory?.(start);
    if (!options.ignored && start !== "" && dirstate.isIgnored(start)) return;
    const pending = [start];
    for (let directory; (directory = pending.pop()) !== undefined;) {
      if (!matcher.mayContain(directory)) continue;
      const entries = this.#list(directory);
      const holdsRepository = entries.some(({ name, kind }) =>
        name === ".hg" && kind === "directory"
      );
      if (holdsRepository && directory !== "") continue;
      for (const { name, kind } of entries) {
        const path = childOf(directory, name);
        if (path === ".hg") continue;
        if (kind === "directory") {
          if (isHidden(path)) continue;
          options.onDirectory?.(path);
          pending.push(path);
        } else if (dirstate.get(path) === undefined && matcher.matches(path) && !isHidden(path)) {
          const stat = disk.statUnaudited(path);
          if (isTrackable(stat)) this.found.set(path, stat);
        }
      }
    }
  }

  /** Takes in the dirstate's files. One that lies behind a symbolic link counts as missing. */
  visitKnown(): void {
    const { dirstate, disk } = this.working;
    const { matcher } = this;
    const onlyFiles = matcher.kind === "exact" ||
      (matcher.kind === "prefix" &&
        matcher.files.every((path) => path !== "" && !dirstate.hasDirectory(path)));
    for (const path of onlyFiles ? matcher.files : dirstate.paths()) {
      if (dirstate.get(path) === undefined || !matcher.matches(path)) continue;
      const stat = this.#auditor.leadsThroughLink(path) ? undefined : disk.statUnaudited(path);
      this.found.set(path, isTrackable(stat) ? stat : undefined);
    }
  }

  #list(directory: ByteString): DirectoryEntry[] {
    try {
      return listDirectory(this.working.disk.absolute(directory));
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      this.matcher.onBad(directory, error.reason);
      return [];
    }
  }
}

/** The selected dirstate entries and named files, and on request untracked files, in no order. */
export function walkWorkingDirectory(
  working: WorkingCopy,
  matcher: Matcher,
  options: WalkOptions,
): WalkResult {
  const walk = new Walk(working, matcher, options);
  const named = [...new Set(matcher.files)].sort();
  const roots = named.length === 0 || named[0] === "" ? [""] : named;
  const directories = roots.filter((path) => walk.visitNamed(path));
  if (matcher.kind !== "exact" && (options.unknown || options.ignored)) {
    for (const directory of directories) walk.search(directory);
  }
  walk.visitKnown();
  return walk.found;
}
