/** Which file a part of a patch means. */
import type { ByteString } from "../../formats/bytes.ts";
import { trimEnd, trimStart } from "../../formats/strings.ts";
import {
  type FileAction,
  type FilePatch,
  MalformedPatch,
  newLines,
  NO_FILE,
  oldLines,
  PatchMismatch,
} from "./model.ts";

export interface PathRules {
  /** The leading directories to drop from each name, as with `patch -p`. */
  readonly strip: number;
  /** What to put in their place: empty, or a directory with its final slash. */
  readonly prefix: ByteString;
}

function relocate(name: ByteString, rules: PathRules): { dropped: ByteString; path: ByteString } {
  let at = 0;
  for (let left = rules.strip; left > 0; left--) {
    at = name.indexOf("/", at) + 1;
    if (at === 0) {
      throw new PatchMismatch(`unable to strip away ${left} of ${rules.strip} dirs from ${name}`);
    }
    while (at < name.length - 1 && name[at] === "/") at++;
  }
  return { dropped: trimStart(name.slice(0, at)), path: rules.prefix + trimEnd(name.slice(at)) };
}

function directoryOf(path: ByteString): ByteString {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A git action with its paths moved; its names have lost their `a/` and `b/` already. */
export function relocateAction(action: FileAction, { strip, prefix }: PathRules): FileAction {
  const move = (name: ByteString): ByteString => relocate(name, { strip: strip - 1, prefix }).path;
  return { ...action, path: move(action.path), source: action.source && move(action.source) };
}

/** What a part of a patch does, and to which file of a tree. */
export function resolveAction(
  patch: FilePatch,
  rules: PathRules,
  exists: (path: ByteString) => boolean,
): FileAction {
  if (patch.format === "git") return relocateAction(patch.action, rules);
  const hasOld = patch.oldName !== NO_FILE, hasNew = patch.newName !== NO_FILE;
  const old = relocate(patch.oldName, rules), next = relocate(patch.newName, rules);
  if (!hasOld && !hasNew) throw new MalformedPatch("undefined source and destination files");
  const oldExists = hasOld && exists(old.path), newExists = hasNew && exists(next.path);
  // `file` against `file.new` means `file`, as does `file.orig` against `file`.
  const newIsVariant = hasOld && old.dropped === next.dropped && next.path.startsWith(old.path);
  const oldIsVariant = directoryOf(old.path) === directoryOf(next.path) &&
    old.path.startsWith(next.path);
  const path = !hasNew || newIsVariant || (oldExists && !newExists) ? old.path : next.path;

  const [hunk] = patch.hunks;
  if (hunk.kind !== "text") return { operation: "modify", path };
  const fromNothing = hunk.oldStart === 0 && oldLines(hunk.lines).length === 0;
  const toNothing = hunk.newStart === 0 && newLines(hunk.lines).length === 0;
  // Some tools name the new file, and not /dev/null, as the old side of an addition.
  if (fromNothing && (!hasOld || (oldIsVariant && !oldExists && !newExists))) {
    return { operation: "add", path };
  }
  return { operation: toNothing && !hasNew ? "delete" : "modify", path };
}
