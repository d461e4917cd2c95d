/** Copies or moves one file in the working directory, and records where it came from. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import { pathDisplay, relativePath } from "../../repository/working/display_path.ts";
import { checkPortable } from "../../repository/working/portable_name.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import * as files from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import { dirName } from "../../system/paths.ts";
import { trackCopy, trackFiles, untrackFiles } from "./track.ts";

export interface CopyOptions {
  readonly rename?: boolean;
  /** The user has copied or moved the file already. */
  readonly after?: boolean;
  readonly force?: boolean;
  readonly dryRun?: boolean;
}

export interface CopyRequest {
  readonly source: ByteString;
  readonly destination: ByteString;
  /** The user named the source, and so need not be told about it. */
  readonly named: boolean;
}

/** Records a copy against the parent: a copy of a copy counts from the committed original. */
export function recordCopy(
  repo: Repository,
  source: ByteString,
  destination: ByteString,
  dryRun = false,
): void {
  const { dirstate } = workingCopy(repo);
  const original = dirstate.copySource(source) ?? source;
  if (destination === original) {
    if (!dryRun && !dirstate.isTracked(destination)) dirstate.track(destination);
  } else if (original === source && dirstate.get(source)?.state === "a") {
    const [from, to] = [source, destination].map((path) => relativePath(repo, path));
    if (!repo.ui.quiet) {
      repo.ui.warn(
        `${from} has not been committed yet, so no copy data will be stored for ${to}.\n`,
      );
    }
    if (!dryRun && !dirstate.isTracked(destination)) trackFiles(repo, [destination]);
  } else if (!dryRun) trackCopy(repo, original, destination);
}

/** Why the destination is not overwritten, with a hint; undefined if nothing is in the way. */
function overwriteObjection(
  working: WorkingCopy,
  { source, destination }: CopyRequest,
  { rename, after }: CopyOptions,
): ByteString | undefined {
  const verb = rename ? "rename" : "copy";
  const committed = working.has(destination) && working.dirstate.get(destination)!.state !== "a";
  if (after ? !committed : !working.disk.exists(destination)) return undefined;
  if (!committed) return `file exists\n('hg ${verb} --after' to record the ${verb})`;
  const parent = working.p1();
  const justMoved = parent.has(destination) &&
    parent.parents().some((earlier) => earlier.has(source) && !earlier.has(destination));
  const hint = justMoved
    ? `'hg ${verb} --at-rev .' to record the ${verb} in the parent of the working copy`
    : `'hg ${verb} ${after ? "--after " : ""}--force' to replace the file by recording a ${verb}`;
  return `file already committed\n(${hint})`;
}

/** A moved file keeps its time, so that build tools do not take it for changed. */
function copyOnDisk({ disk }: WorkingCopy, request: CopyRequest, keepTime: boolean): void {
  const [from, to] = [disk.audited(request.source), disk.audited(request.destination)];
  const stat = disk.requireStat(request.source);
  files.makeDirectories(dirName(to));
  if (stat.kind === "symlink") {
    return disk.writeRaw(request.destination, disk.readRaw(request.source), "l");
  }
  files.copyFile(from, to);
  if (keepTime) files.setModificationTime(to, stat.mtime);
}

/** False, after a warning, if the file was not copied. */
export function copyTrackedFile(
  repo: Repository,
  request: CopyRequest,
  options: CopyOptions,
): boolean {
  const { ui } = repo;
  const { source, destination } = request;
  const { rename = false, after, dryRun } = options;
  const working = workingCopy(repo);
  const [from, to] = [pathDisplay(repo, true)(source), relativePath(repo, destination)];
  const refuse = (message: ByteString): false => {
    ui.warn(`${message}\n`);
    return false;
  };
  checkPortable(ui, destination);
  const objection = options.force ? undefined : overwriteObjection(working, request, options);
  if (objection !== undefined) return refuse(`${to}: not overwriting - ${objection}`);
  if (source === destination && working.disk.exists(source)) {
    return refuse(`${to}: can't copy - same file`);
  }
  if (after && !working.disk.exists(destination)) {
    return refuse(`${from}: not recording ${rename ? "move" : "copy"} - ${to} does not exist`);
  }
  try {
    if (!after && !dryRun) copyOnDisk(working, request, rename);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    if (error.code !== "ENOENT") return refuse(`${from}: cannot copy - ${error.reason}`);
    ui.warn(`${from}: deleted in working directory\n`);
  }
  if (ui.verbose || !request.named) {
    ui.status(`${rename ? "moving" : "copying"} ${from} to ${to}\n`);
  }
  recordCopy(repo, source, destination, dryRun);
  if (rename && !dryRun) {
    if (!after) working.disk.remove(source);
    untrackFiles(repo, [source]);
  }
  return true;
}
