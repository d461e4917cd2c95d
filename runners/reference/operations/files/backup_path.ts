import type { ByteString } from "../../formats/bytes.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";
import type { Repository } from "../../repository/repository.ts";
import { PathAuditor } from "../../repository/working/path_audit.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { isDirectory, lstat, makeDirectories, removeFile, removeTree } from "../../system/files.ts";
import { dirName, joinPath } from "../../system/paths.ts";

/** Where the old version of a file goes: `NAME.orig`, or below `ui.origbackuppath`. Absolute. */
export function backupPath(repo: Repository, path: ByteString): ByteString {
  const { ui } = repo;
  const configured = ui.config.get("ui", "origbackuppath");
  if (!configured) return workingCopy(repo).disk.audited(`${path}.orig`);

  const base = joinPath(repo.root, configured);
  new PathAuditor(base, { checkDisk: false }).audit(path);
  const backup = joinPath(base, path);
  const obstacle = isDirectory(base)
    ? [...directoriesAbove(path)].map((directory) => joinPath(base, directory))
      .findLast((directory) => lstat(directory)?.kind !== "directory")
    : base;
  if (obstacle !== undefined) {
    ui.note(`creating directory: ${dirName(backup)}\n`);
    if (lstat(obstacle) !== undefined) {
      ui.note(`removing conflicting file: ${obstacle}\n`);
      removeFile(obstacle);
    }
    makeDirectories(dirName(backup));
  }
  if (lstat(backup)?.kind === "directory") {
    ui.note(`removing conflicting directory: ${backup}\n`);
    removeTree(backup);
  }
  return backup;
}
