import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Status } from "../../repository/working/status_lists.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { listDirectory, removeEmptyDirectory, removeFile } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";

export interface PurgeOptions {
  readonly unknown: boolean;
  readonly ignored: boolean;
  readonly files: boolean;
  readonly emptyDirectories: boolean;
  readonly confirm: boolean;
  readonly dryRun: boolean;
  readonly abortOnError: boolean;
}

/** What the user is asked to give up; undefined if there is nothing. */
function describeLoss({ unknown, ignored }: Status, emptyDirectories: number): string | undefined {
  const counts = Object.entries({ unknown, ignored }).filter(([, paths]) => paths.length > 0)
    .map(([kind, paths]) => `${paths.length} ${kind}`);
  if (counts.length > 0) return `${counts.join(" and ")} files`;
  return emptyDirectories > 0 ? `at least ${emptyDirectories} empty directories` : undefined;
}

function tryRemoveFile(absolute: ByteString): boolean {
  try {
    removeFile(absolute);
    return true;
  } catch (error) {
    if (isSystemError(error)) return false;
    throw error;
  }
}

/** Deletes untracked files and empty directories, and returns their paths. */
export function purge(repo: Repository, matcher: Matcher, options: PurgeOptions): ByteString[] {
  const { ui } = repo;
  const working = workingCopy(repo);
  const visited = new Set<ByteString>();
  const { unknown, ignored } = options;
  const status = working.status({ matcher, unknown, ignored, onDirectory: (d) => visited.add(d) });
  const directories = [...options.emptyDirectories ? visited : []]
    .filter((path) => path !== "" && matcher.matches(path)).sort().reverse();
  const isEmpty = (path: ByteString): boolean =>
    listDirectory(working.disk.absolute(path)).length === 0;

  if (options.confirm) {
    const loss = describeLoss(status, directories.filter(isEmpty).length);
    if (loss === undefined) return [];
    if (ui.choose(`permanently delete ${loss}? (yN)`, "yn", "n") === "n") {
      throw new Abort("removal cancelled", { kind: "canceled" });
    }
  }
  const purged: ByteString[] = [];
  const remove = (
    kind: string,
    path: ByteString,
    action: (absolute: ByteString) => boolean,
  ): void => {
    purged.push(path);
    if (options.dryRun) return;
    ui.note(`removing ${kind} ${path}\n`);
    if (action(working.disk.audited(path))) return;
    if (options.abortOnError) throw new Abort(`${path} cannot be removed`);
    ui.warn(`warning: ${path} cannot be removed\n`);
  };
  const files = options.files ? [...status.unknown, ...status.ignored].sort() : [];
  for (const path of files) remove("file", path, tryRemoveFile);
  for (const path of directories) {
    if (isEmpty(path)) remove("directory", path, removeEmptyDirectory);
  }
  return purged;
}
