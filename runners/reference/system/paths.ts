/** POSIX paths as text; nothing here looks at the disk. */
import type { ByteString } from "../formats/bytes.ts";
import { trimEnd } from "../formats/strings.ts";

export function isAbsolute(path: ByteString): boolean {
  return path.startsWith("/");
}

/** Joins with `/` and does not normalise; an absolute part discards those before it. */
export function joinPath(...parts: ByteString[]): ByteString {
  let path = "";
  for (const part of parts) {
    if (isAbsolute(part) || path === "") path = part;
    else path += path.endsWith("/") ? part : `/${part}`;
  }
  return path;
}

/** Removes `.`, `..` and doubled or trailing slashes. The empty path becomes `.`. */
export function normalizePath(path: ByteString): ByteString {
  const kept: ByteString[] = [];
  for (const part of path.split("/")) {
    if (part === "" || part === ".") continue;
    if (part !== "..") kept.push(part);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (!isAbsolute(path)) kept.push(part);
  }
  return (isAbsolute(path) ? "/" : "") + kept.join("/") || ".";
}

/** What stands before the last slash: empty for a bare name. */
export function dirName(path: ByteString): ByteString {
  const head = path.slice(0, path.lastIndexOf("/") + 1);
  return trimEnd(head, "/") || head;
}

export function baseName(path: ByteString): ByteString {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The way from directory `from` to `to`, both normalised and relative to the same place. */
export function relativePath(from: ByteString, to: ByteString): ByteString {
  const [start, end] = [from, to].map((path) => path.split("/").filter((part) => part !== ""));
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).map(() => ".."), ...end.slice(shared)].join("/") || ".";
}
