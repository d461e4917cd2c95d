/** Paths as a repository records them: relative to its root, with `/`; the root itself is "". */
import type { ByteString } from "./bytes.ts";

export function parentOf(path: ByteString): ByteString {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function childOf(directory: ByteString, name: ByteString): ByteString {
  return directory === "" ? name : `${directory}/${name}`;
}

/** The directories that hold a path, innermost first, without the root. */
export function* directoriesAbove(path: ByteString): Generator<ByteString> {
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
    yield path.slice(0, end);
  }
}

/** Every directory that holds one of the paths, with the root if there is a path at all. */
export function directoriesOf(paths: Iterable<ByteString>): Set<ByteString> {
  const directories = new Set<ByteString>();
  for (const path of paths) {
    directories.add("");
    for (const directory of directoriesAbove(path)) {
      if (directories.has(directory)) break;
      directories.add(directory);
    }
  }
  return directories;
}

/** Whether the path, or a directory that holds it, is one of `roots`. */
export function isUnderAny(path: ByteString, roots: ReadonlySet<ByteString>): boolean {
  if (roots.size === 0) return false;
  if (roots.has(path) || roots.has("")) return true;
  for (const directory of directoriesAbove(path)) if (roots.has(directory)) return true;
  return false;
}
