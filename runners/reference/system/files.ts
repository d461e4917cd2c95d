/** Files by absolute byte path. A failure is a `SystemError` that names the path. */
import {
  allocateBytes,
  type ByteString,
  compareBytes,
  concatBytes,
  toByteString,
} from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { CLOSE_ON_EXEC, Descriptor, readPieces } from "./descriptor.ts";
import { checked, cString, isSystemError, lastErrorCode, libc } from "./libc.ts";
import { baseName, dirName, isAbsolute, joinPath, normalizePath } from "./paths.ts";

export type FileKind = "file" | "directory" | "symlink" | "other";

export interface FileStatus {
  readonly kind: FileKind;
  /** The whole `st_mode`: type and permission bits. */
  readonly mode: number;
  readonly size: number;
  /** Whole seconds since the epoch. */
  readonly mtime: number;
  readonly mtimeNanoseconds: number;
  readonly links: number;
  readonly inode: number;
  readonly device: number;
  readonly uid: number;
  readonly gid: number;
}

export interface DirectoryEntry {
  readonly name: ByteString;
  readonly kind: FileKind;
}

const OPEN_FLAGS = {
  /** Reads an existing file. */
  read: 0,
  /** Creates or empties. */
  write: 0o1102,
  /** Creates if missing; every write goes to the end. */
  append: 0o2102,
  /** Reads and writes an existing file. */
  update: 0o2,
  /** Creates, and fails with EEXIST if anything is there, even a symlink. */
  create: 0o302,
} as const;

export type OpenMode = keyof typeof OPEN_FLAGS;

const AT_CWD = -100;
const AT_NO_FOLLOW = 0x100;
const AT_EMPTY_PATH = 0x1000;
const STATX_BASIC = 0x7ff;
const PATH_MAX = 4096;
/** By the type bits of `st_mode`, which `d_type` repeats. */
const KINDS: Readonly<Record<number, FileKind>> = { 4: "directory", 8: "file", 10: "symlink" };

const statxBuffer = new Uint32Array(64);
const nameBuffer = new Uint8Array(32768);

function cPath(path: ByteString): Uint8Array {
  if (!isAbsolute(path)) throw new TypeError(`not an absolute path: ${path}`);
  return cString(path);
}

function failedAsMissing(): boolean {
  const code = lastErrorCode();
  return code === "ENOENT" || code === "ENOTDIR";
}

export function openFile(path: ByteString, mode: OpenMode, permissions = 0o666): Descriptor {
  const fd = libc.open(cPath(path), OPEN_FLAGS[mode] | CLOSE_ON_EXEC, permissions);
  return new Descriptor(checked(fd, path), path);
}

function decodeStatx(): FileStatus {
  const words = statxBuffer;
  const mode = words[7] & 0xffff;
  return {
    kind: KINDS[mode >> 12] ?? "other",
    mode,
    size: words[10] + words[11] * 2 ** 32,
    mtime: words[28] + (words[29] | 0) * 2 ** 32,
    mtimeNanoseconds: words[30],
    links: words[4],
    inode: words[8] + words[9] * 2 ** 32,
    device: words[34] * 2 ** 20 + words[35],
    uid: words[5],
    gid: words[6],
  };
}

function statPath(path: ByteString, flags: number): FileStatus | undefined {
  const result = libc.statx(AT_CWD, cPath(path), flags, STATX_BASIC, statxBuffer);
  if (result < 0 && (failedAsMissing() || lastErrorCode() === "ELOOP")) return undefined;
  checked(result, path);
  return decodeStatx();
}

/** The status of what `path` leads to, or undefined if nothing is there. */
export function stat(path: ByteString): FileStatus | undefined {
  return statPath(path, 0);
}

/** Like `stat`, but of a symlink itself. */
export function lstat(path: ByteString): FileStatus | undefined {
  return statPath(path, AT_NO_FOLLOW);
}

export function statOpen(file: Descriptor): FileStatus {
  checked(libc.statx(file.fd, cString(""), AT_EMPTY_PATH, STATX_BASIC, statxBuffer), file.path);
  return decodeStatx();
}

/** Follows symlinks; false too where the path cannot be examined. */
export function exists(path: ByteString): boolean {
  return libc.access(cPath(path), 0) === 0;
}

export function isDirectory(path: ByteString): boolean {
  return exists(`${path}/`);
}

export function isExecutable(path: ByteString): boolean {
  return libc.access(cPath(path), 1) === 0 && !isDirectory(path);
}

/** How much is read of a device or pipe that is named in place of a file. */
const UNSIZED_LIMIT = 256 << 20;

function readAndClose(file: Descriptor): Uint8Array {
  try {
    // One byte more than the size tells a file that grew, or that has no size, as in /proc.
    const bytes = allocateBytes(statOpen(file).size + 1);
    const count = file.read(bytes);
    if (count === bytes.length - 1) return bytes.subarray(0, count);
    const pieces: Uint8Array[] = [bytes.subarray(0, count)];
    let surplus = count - bytes.length;
    for (const piece of readPieces(file)) {
      if ((surplus += piece.length) > UNSIZED_LIMIT) {
        throw new Abort(`${file.path}: no end within ${UNSIZED_LIMIT} bytes`);
      }
      pieces.push(piece.slice());
    }
    return concatBytes(pieces);
  } finally {
    file.close();
  }
}

export function readFile(path: ByteString): Uint8Array {
  return readAndClose(openFile(path, "read"));
}

export function readFileIfPresent(path: ByteString): Uint8Array | undefined {
  const fd = libc.open(cPath(path), CLOSE_ON_EXEC, 0);
  if (fd < 0 && failedAsMissing()) return undefined;
  return readAndClose(new Descriptor(checked(fd, path), path));
}

export function readText(path: ByteString): ByteString {
  return toByteString(readFile(path));
}

export function readTextIfPresent(path: ByteString): ByteString | undefined {
  const bytes = readFileIfPresent(path);
  return bytes && toByteString(bytes);
}

/** Writes in place, so through symlinks and hard links; see `replaceFile`. */
export function writeFile(
  path: ByteString,
  data: Uint8Array | ByteString,
  mode: OpenMode = "write",
  permissions = 0o666,
): void {
  using file = openFile(path, mode, permissions);
  file.write(data);
}

/** Eight characters for the name of a temporary file. */
export function randomSuffix(): string {
  return crypto.randomUUID().slice(0, 8);
}

/** Puts new content in place in one step, keeping the permissions and breaking hard links. */
export function replaceFile(path: ByteString, data: Uint8Array | ByteString): void {
  const staged = joinPath(dirName(path), `.${baseName(path).slice(0, 200)}-${randomSuffix()}~`);
  try {
    writeFile(staged, data, "create");
    const old = lstat(path);
    if (old?.kind === "file") chmod(staged, old.mode & 0o777);
    rename(staged, path);
  } catch (error) {
    libc.unlink(cPath(staged));
    throw error;
  }
}

/** Copies content and permissions to a new file, replacing what is at `to`. */
export function copyFile(from: ByteString, to: ByteString): void {
  using source = openFile(from, "read");
  removeFileIfPresent(to);
  using target = openFile(to, "create");
  const { size, mode } = statOpen(source);
  for (const piece of readPieces(source, Math.min(size + 1, 1 << 20))) target.write(piece);
  chmod(to, mode & 0o777);
}

/** The entries in byte order, without `.` and `..`. */
export function listDirectory(path: ByteString): DirectoryEntry[] {
  const fd = checked(libc.open(cPath(`${path}/`), CLOSE_ON_EXEC, 0), path);
  using directory = new Descriptor(fd, path);
  const entries: DirectoryEntry[] = [];
  for (;;) {
    const size = checked(libc.getdents64(directory.fd, nameBuffer, 32768n), path);
    if (size === 0) return entries.sort((a, b) => compareBytes(a.name, b.name));
    for (let at = 0; at < size; at += nameBuffer[at + 16] | nameBuffer[at + 17] << 8) {
      const name = toByteString(nameBuffer, at + 19, nameBuffer.indexOf(0, at + 19));
      if (name === "." || name === "..") continue;
      const type = nameBuffer[at + 18];
      const kind = type === 0 ? lstat(joinPath(path, name))?.kind : KINDS[type];
      entries.push({ name, kind: kind ?? "other" });
    }
  }
}

export function makeDirectory(path: ByteString, permissions = 0o777): void {
  checked(libc.mkdir(cPath(path), permissions), path);
}

/** Makes `path` and its missing parents; one that exists is left alone. */
export function makeDirectories(path: ByteString): void {
  if (isDirectory(path)) return;
  const parent = dirName(path);
  if (parent !== path && !exists(parent)) makeDirectories(parent);
  try {
    makeDirectory(path);
  } catch (error) {
    if (!isSystemError(error, "EEXIST") || !isDirectory(path)) throw error;
  }
}

export function removeFile(path: ByteString): void {
  checked(libc.unlink(cPath(path)), path);
}

export function removeFileIfPresent(path: ByteString): void {
  const result = libc.unlink(cPath(path));
  if (result < 0 && !failedAsMissing()) checked(result, path);
}

/** Removes a directory if it is empty, and says whether it did. */
export function removeEmptyDirectory(path: ByteString): boolean {
  return libc.rmdir(cPath(path)) === 0;
}

/** Removes whatever is at `path`, never following a symlink. */
export function removeTree(path: ByteString): void {
  if (lstat(path)?.kind !== "directory") return removeFileIfPresent(path);
  for (const { name } of listDirectory(path)) removeTree(joinPath(path, name));
  checked(libc.rmdir(cPath(path)), path);
}

export function rename(from: ByteString, to: ByteString): void {
  checked(libc.rename(cPath(from), cPath(to)), from);
}

export function makeHardLink(existing: ByteString, path: ByteString): void {
  checked(libc.link(cPath(existing), cPath(path)), path);
}

export function makeSymlink(target: ByteString, path: ByteString): void {
  checked(libc.symlink(cString(target), cPath(path)), path);
}

export function readSymlink(path: ByteString): ByteString {
  const size = checked(libc.readlink(cPath(path), nameBuffer, BigInt(PATH_MAX)), path);
  return toByteString(nameBuffer, 0, size);
}

export function chmod(path: ByteString, permissions: number): void {
  checked(libc.chmod(cPath(path), permissions), path);
}

export function setModificationTime(path: ByteString, seconds: number): void {
  const times = new BigInt64Array([BigInt(seconds), 0n, BigInt(seconds), 0n]);
  checked(libc.utimensat(AT_CWD, cPath(path), times, AT_NO_FOLLOW), path);
}

/** Resolves the symlinks in as much of `path` as exists. */
export function realPath(path: ByteString): ByteString {
  if (libc.realpath(cPath(path), nameBuffer) !== null) {
    return toByteString(nameBuffer, 0, nameBuffer.indexOf(0));
  }
  return normalizePath(joinPath(realPath(dirName(path)), baseName(path)));
}

export function currentUmask(): number {
  const mask = libc.umask(0o077);
  libc.umask(mask);
  return mask;
}
