import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import { shortNode, WORKING_REV } from "../../formats/node.ts";
import { directoriesOf } from "../../formats/tree_path.ts";
import { MATCH_ALL, type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";
import { Changeset } from "../changeset.ts";
import type { Snapshot } from "../snapshot.ts";
import { relativePath } from "./display_path.ts";
import { emptyStatus, sortStatus, type Status, type StatusOptions } from "./status_lists.ts";
import { WorkingCopy } from "./working_copy.ts";

export type { Status, StatusOptions };

/** The matching files of a snapshot, sorted; in the working copy, the tracked ones. */
export function matchingPaths(snapshot: Snapshot, matcher: Matcher): readonly ByteString[] {
  if (matcher.kind === "always") return snapshot.paths();
  const onlyFiles = matcher.kind === "exact" ||
    (matcher.kind === "prefix" && matcher.files.every((path) => snapshot.has(path)));
  if (!onlyFiles) return snapshot.paths().filter(matcher.matches);
  return [...new Set(matcher.files)].filter((path) => snapshot.has(path)).sort();
}

/** Tells `onBad` of each named file that the snapshot has neither as a file nor as a directory. */
function reportAbsentFiles(snapshot: Snapshot, matcher: Matcher): void {
  const absent = [...new Set(matcher.files)].filter((path) => path !== "" && !snapshot.has(path));
  if (absent.length === 0) return;
  const directories = directoriesOf(snapshot.paths());
  for (const path of absent.sort()) {
    if (directories.has(path)) continue;
    matcher.onBad(path, `no such file in rev ${shortNode(snapshot.node)}`);
  }
}

/** The matching files, sorted, with unknown ones in the working copy. Reports bad names. */
export function walkSnapshot(snapshot: Snapshot, matcher: Matcher): ByteString[] {
  if (snapshot instanceof WorkingCopy) return snapshot.walk(matcher);
  if (matcher.kind !== "exact") reportAbsentFiles(snapshot, matcher);
  return [...matchingPaths(snapshot, matcher)];
}

type Change = "modified" | "added" | "removed" | "clean";

/** Two stored revisions of a file differ whenever their nodes do, whatever their contents. */
function changeOf(path: ByteString, from: Snapshot, to: Snapshot): Change | undefined {
  if (!from.has(path)) return to.has(path) ? "added" : undefined;
  if (!to.has(path)) return "removed";
  if (from.flag(path) !== to.flag(path)) return "modified";
  const [before, after] = [from.fileNode(path), to.fileNode(path)];
  const same = before !== undefined && after !== undefined
    ? before === after
    : equalBytes(from.data(path), to.data(path));
  return same ? "clean" : "modified";
}

/** The paths at which two snapshots may differ. */
function candidates(from: Snapshot, to: Snapshot): Set<ByteString> {
  if (from instanceof Changeset && to instanceof Changeset) {
    return new Set(from.manifest.diff(to.manifest).keys());
  }
  return new Set([...from.paths(), ...to.paths()]);
}

function storedStatus(from: Snapshot, to: Snapshot, matcher: Matcher, clean: boolean): Status {
  const status = emptyStatus();
  const paths = candidates(from, to);
  for (const path of paths) {
    const change = matcher.matches(path) ? changeOf(path, from, to) : undefined;
    if (change !== undefined && (clean || change !== "clean")) status[change].push(path);
  }
  if (clean) {
    for (const path of matchingPaths(to, matcher)) if (!paths.has(path)) status.clean.push(path);
  }
  return status;
}

/** The changes up to the first parent, overlaid with those of the working copy. */
function workingStatus(from: Snapshot, working: WorkingCopy, options: StatusOptions): Status {
  const parent = working.p1();
  if (from instanceof Changeset && from.rev === parent.rev) return working.status(options);
  const matcher = options.matcher ?? MATCH_ALL;
  const warnIfUnheardOf = (path: ByteString, reason: ByteString): void => {
    reportAbsentFiles(from, {
      ...MATCH_ALL,
      files: [path],
      onBad: () => working.repo.ui.warn(`${relativePath(working.repo, path)}: ${reason}\n`),
    });
  };
  const local = working.status({ ...options, matcher: withBadHandler(matcher, warnIfUnheardOf) });
  const edited = [...local.modified, ...local.added];
  if (from === working) {
    const clean = options.clean ? [...local.clean, ...edited] : [];
    return { ...local, modified: [], added: [], removed: [], clean };
  }
  const touched = new Set([...edited, ...local.removed, ...local.deleted]);
  const status = storedStatus(from, parent, {
    ...matcher,
    kind: "patterns",
    matches: (path) => !touched.has(path) && matcher.matches(path),
  }, options.clean ?? false);
  for (const path of edited) {
    if (!from.has(path)) status.added.push(path);
    else if (working.differsFrom(from, path)) status.modified.push(path);
    else status.clean.push(path);
  }
  for (const path of local.removed) if (from.has(path)) status.removed.push(path);
  const isNew = (path: ByteString): boolean => status.removed.length === 0 || !from.has(path);
  return {
    ...status,
    deleted: local.deleted,
    unknown: local.unknown.filter(isNew),
    ignored: local.ignored.filter(isNew),
  };
}

/** What changed from one snapshot to another; either may be the working copy. */
export function statusBetween(from: Snapshot, to: Snapshot, options: StatusOptions = {}): Status {
  if (to instanceof WorkingCopy) return sortStatus(workingStatus(from, to, options));
  if (from instanceof WorkingCopy && to.rev !== WORKING_REV) {
    const { modified, added, removed, clean } = statusBetween(to, from, options);
    return { ...emptyStatus(), modified, added: removed, removed: added, clean };
  }
  return sortStatus(storedStatus(from, to, options.matcher ?? MATCH_ALL, options.clean ?? false));
}
