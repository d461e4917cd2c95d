import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";
import * as files from "../../system/files.ts";
import { isSystemError, lastErrno, SystemError } from "../../system/libc.ts";
import { dirName } from "../../system/paths.ts";
import type { Repository } from "../repository.ts";
import { ContentFilters } from "./filters.ts";
import { PathAuditor } from "./path_audit.ts";

function flagOf(stat: files.FileStatus | undefined): FileFlag {
  if (stat?.kind === "symlink") return "l";
  return stat?.kind === "file" && stat.mode & 0o100 ? "x" : "";
}

/** The files below the root, whatever the dirstate says. Every path is audited before use. */
export class WorkingFiles {
  /** Grows with each change, so that a cached status can tell that it is stale. */
  revision = 0;
  readonly filters: ContentFilters;
  readonly #auditor: PathAuditor;

  constructor(readonly repo: Repository) {
    this.filters = new ContentFilters(repo);
    this.#auditor = new PathAuditor(repo.root);
  }

  absolute(path: ByteString): ByteString {
    return path === "" ? this.repo.root : `${this.repo.root}/${path}`;
  }

  /** The absolute form of a path that is safe to write to. */
  audited(path: ByteString): ByteString {
    this.#auditor.audit(path);
    return this.absolute(path);
  }

  /** Undefined if nothing is there, or only by way of a symbolic link. */
  stat(path: ByteString): files.FileStatus | undefined {
    return this.#auditor.leadsThroughLink(path) ? undefined : this.statUnaudited(path);
  }

  /** For a walk, which checks each directory once. What cannot be examined counts as missing. */
  statUnaudited(path: ByteString): files.FileStatus | undefined {
    try {
      return files.lstat(this.absolute(path));
    } catch (error) {
      if (isSystemError(error)) return undefined;
      throw error;
    }
  }

  /** Fails with the system's reason where `stat` gives nothing. */
  requireStat(path: ByteString): files.FileStatus {
    const stat = files.lstat(this.absolute(path));
    if (stat === undefined) throw new SystemError(lastErrno(), this.absolute(path));
    return stat;
  }

  exists(path: ByteString): boolean {
    return this.stat(path) !== undefined;
  }

  /** A file's content, or a symbolic link's target, as it would be stored. */
  read(path: ByteString): Uint8Array {
    return this.filters.encode(path, this.readRaw(path));
  }

  readRaw(path: ByteString): Uint8Array {
    const absolute = this.audited(path);
    if (files.lstat(absolute)?.kind === "symlink") return toBytes(files.readSymlink(absolute));
    return files.readFile(absolute);
  }

  flags(path: ByteString): FileFlag {
    return flagOf(this.stat(path));
  }

  /** Never writes through a symbolic or hard link: such a file is replaced. */
  write(path: ByteString, data: Uint8Array, flags: FileFlag): void {
    this.writeRaw(path, this.filters.decode(path, data), flags);
  }

  writeRaw(path: ByteString, data: Uint8Array, flags: FileFlag): void {
    const absolute = this.audited(path);
    this.revision++;
    const target = flags === "l" ? toByteString(data) : undefined;
    if (target === "" || target?.includes("\0")) {
      throw new Abort(`${path}: not a valid target for a symbolic link`);
    }
    const old = files.lstat(absolute);
    if (old === undefined) files.makeDirectories(dirName(absolute));
    const inPlace = target === undefined && old?.kind === "file" && old.links === 1 &&
      (old.mode & 0o200) !== 0;
    if (old !== undefined && !inPlace) files.removeFile(absolute);
    if (target !== undefined) return files.makeSymlink(target, absolute);
    files.writeFile(absolute, data, inPlace ? "write" : "create", flags === "x" ? 0o777 : 0o666);
    if (inPlace && flagOf(old) !== flags) this.setFlags(path, flags);
  }

  setFlags(path: ByteString, flags: FileFlag): void {
    const absolute = this.audited(path);
    const stat = this.requireStat(path);
    if (flagOf(stat) === flags) return;
    if (flags === "l" || stat.kind === "symlink" || stat.links > 1) {
      return this.writeRaw(path, this.readRaw(path), flags);
    }
    this.revision++;
    const executeWhereReadable = (stat.mode & 0o444) >> 2 & ~files.currentUmask();
    files.chmod(
      absolute,
      flags === "x" ? stat.mode & 0o777 | executeWhereReadable : stat.mode & 0o666,
    );
  }

  /** Deletes a file if it is there, and the directories that this leaves empty. */
  remove(path: ByteString): void {
    const absolute = this.audited(path);
    this.revision++;
    if (files.lstat(absolute)?.kind === "directory") return;
    files.removeFileIfPresent(absolute);
    if (!this.repo.ui.config.bool("experimental", "removeemptydirs", true)) return;
    for (const directory of directoriesAbove(path)) {
      if (!files.removeEmptyDirectory(this.absolute(directory))) break;
    }
  }

  /** The file system's clock, in seconds; undefined if the repository is read-only. */
  currentTime(): number | undefined {
    const probe = this.repo.hg.join(`clock-${files.randomSuffix()}`);
    try {
      using file = files.openFile(probe, "create");
      files.removeFile(probe);
      return files.statOpen(file).mtime;
    } catch (error) {
      if (isSystemError(error)) return undefined;
      throw error;
    }
  }
}
