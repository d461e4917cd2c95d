import { allocateBytes, type ByteString, toByteString } from "../formats/bytes.ts";
import * as files from "../system/files.ts";
import { isSystemError } from "../system/libc.ts";
import { dirName } from "../system/paths.ts";

type Content = Uint8Array | ByteString;

/**
 * Files by name below one directory of a repository. Local clones share files through hard links,
 * so nothing here changes a file in place while it has another name.
 */
export class Directory {
  /** `mode`, if given, replaces the umask's choice for whatever is created here. */
  constructor(readonly path: ByteString, readonly mode?: number) {}

  join(name: ByteString): ByteString {
    return `${this.path}/${name}`;
  }

  /** Whether a name from outside is safe to use, which an encoding of `..` can make it. */
  contains(name: ByteString): boolean {
    return !name.includes("..") ||
      !this.join(name).slice(this.path.length).split("/").includes("..");
  }

  exists(name: ByteString): boolean {
    return files.exists(this.join(name));
  }

  size(name: ByteString): number | undefined {
    return files.stat(this.join(name))?.size;
  }

  /** Changes whenever the file does. */
  stamp(name: ByteString): string {
    const status = files.stat(this.join(name));
    return status ? [status.inode, status.size, status.mtime, status.mtimeNanoseconds].join() : "";
  }

  /** Empty if there is no such directory. */
  list(name: ByteString): files.DirectoryEntry[] {
    const path = this.join(name);
    return files.isDirectory(path) ? files.listDirectory(path) : [];
  }

  read(name: ByteString): Uint8Array | undefined {
    return files.readFileIfPresent(this.join(name));
  }

  readText(name: ByteString): ByteString | undefined {
    const bytes = this.read(name);
    return bytes && toByteString(bytes);
  }

  /** Less than `length` bytes where the file ends. */
  readRange(name: ByteString, offset: number, length: number): Uint8Array {
    using file = files.openFile(this.join(name), "read");
    const available = Math.max(files.statOpen(file).size - offset, 0);
    const bytes = allocateBytes(Math.min(length, available));
    return bytes.subarray(0, file.readAt(bytes, offset));
  }

  /** Returns how many bytes there were. */
  readInto(name: ByteString, offset: number, bytes: Uint8Array): number {
    using file = files.openFile(this.join(name), "read");
    return file.readAt(bytes, offset);
  }

  /** Replaces a file in one step. */
  write(name: ByteString, content: Content): void {
    this.#create(name, (path) => files.replaceFile(path, content));
  }

  /** Cheaper than `write`, for a file that nobody reads while it is half there. */
  overwrite(name: ByteString, content: Content): void {
    this.remove(name);
    this.#create(name, (path) => files.writeFile(path, content));
  }

  append(name: ByteString, content: Content): void {
    const append = (path: ByteString) => files.writeFile(path, content, "append");
    if (this.#unshare(name)) append(this.join(name));
    else this.#create(name, append);
  }

  truncate(name: ByteString, size: number): void {
    if (this.size(name) === size) return;
    this.#unshare(name);
    using file = files.openFile(this.join(name), "update");
    file.truncate(size);
  }

  duplicate(from: ByteString, to: ByteString): void {
    files.copyFile(this.join(from), this.join(to));
  }

  remove(name: ByteString): void {
    files.removeFileIfPresent(this.join(name));
  }

  rename(from: ByteString, to: ByteString): void {
    files.rename(this.join(from), this.join(to));
  }

  /** Gives a file an inode of its own, and says whether it exists. */
  #unshare(name: ByteString): boolean {
    const path = this.join(name);
    const status = files.stat(path);
    if (status !== undefined && status.links > 1) {
      const copy = `${dirName(path)}/.unshared-${files.randomSuffix()}~`;
      files.copyFile(path, copy);
      files.rename(copy, path);
    }
    return status !== undefined;
  }

  #create(name: ByteString, write: (path: ByteString) => void): void {
    const path = this.join(name);
    try {
      write(path);
    } catch (error) {
      if (!isSystemError(error, "ENOENT")) throw error;
      this.#makeDirectory(dirName(path));
      write(path);
    }
    if (this.mode !== undefined) files.chmod(path, this.mode & 0o666);
  }

  #makeDirectory(path: ByteString): void {
    if (files.exists(path)) return;
    this.#makeDirectory(dirName(path));
    files.makeDirectories(path);
    if (this.mode !== undefined) files.chmod(path, this.mode);
  }
}

/** The mode that new files inherit from a store whose permissions are not the umask's. */
export function inheritedMode(storePath: ByteString): number | undefined {
  const mode = files.stat(storePath)?.mode;
  if (mode === undefined || (mode & 0o777) === (0o777 & ~files.currentUmask())) return undefined;
  return mode & 0o7777;
}
