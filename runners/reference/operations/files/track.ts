/** Starts and stops tracking files, with a warning for each that does not qualify. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import { relativePath } from "../../repository/working/display_path.ts";
import { checkPortable } from "../../repository/working/portable_name.ts";
import { isTrackable } from "../../repository/working/walk.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

const DEFAULT_LARGE_FILE_LIMIT = 10 * 2 ** 20;

function trackFile(repo: Repository, path: ByteString): boolean {
  const { ui } = repo;
  const { disk, dirstate } = workingCopy(repo);
  const shown = relativePath(repo, path);
  checkPortable(ui, path);
  const stat = disk.stat(path);
  if (stat === undefined) {
    ui.warn(`${shown} does not exist!\n`);
    return false;
  }
  const limit = ui.config.size("ui", "large-file-limit") ?? DEFAULT_LARGE_FILE_LIMIT;
  if (limit !== 0 && stat.size > limit) {
    const megabytes = Math.floor(3 * stat.size / 1e6);
    ui.warn(`${path}: up to ${megabytes} MB of RAM may be required to manage this file\n`);
    ui.warn(`(use 'hg revert ${shown}' to cancel the pending addition)\n`);
  }
  if (!isTrackable(stat)) {
    ui.warn(`${shown} not added: only files and symlinks supported currently\n`);
    return false;
  }
  if (!dirstate.track(path)) ui.warn(`${shown} already tracked!\n`);
  return true;
}

/** Returns the paths that could not be added. */
export function trackFiles(repo: Repository, paths: readonly ByteString[]): ByteString[] {
  return repo.withWorkingLock(() => paths.filter((path) => !trackFile(repo, path)));
}

export function untrackFiles(repo: Repository, paths: readonly ByteString[]): void {
  repo.withWorkingLock(() => {
    for (const path of paths) {
      if (workingCopy(repo).dirstate.untrack(path)) continue;
      repo.ui.warn(`${relativePath(repo, path)} not tracked!\n`);
    }
  });
}

/** Tracks `destination` as a copy of exactly `source`. */
export function trackCopy(repo: Repository, source: ByteString, destination: ByteString): void {
  const { disk, dirstate } = workingCopy(repo);
  const shown = relativePath(repo, destination);
  const stat = disk.stat(destination);
  if (stat === undefined) return repo.ui.warn(`${shown} does not exist!\n`);
  if (!isTrackable(stat)) {
    return repo.ui.warn(`copy failed: ${shown} is not a file or a symbolic link\n`);
  }
  repo.withWorkingLock(() => {
    dirstate.track(destination);
    dirstate.setCopy(destination, source);
  });
}
