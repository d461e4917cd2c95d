/** The fast way to clone on one machine: the new store shares its revlog files with the old. */
import type { ByteString } from "../../formats/bytes.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { createRepository } from "../../repository/create.ts";
import type { Lock } from "../../repository/lock.ts";
import { LockError } from "../../repository/lock_file.ts";
import { openRepository } from "../../repository/open.ts";
import type { Repository } from "../../repository/repository.ts";
import { newRequirements, WORKING_REQUIREMENTS } from "../../repository/requirements.ts";
import { copyFile, makeDirectories, makeHardLink } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import { dirName } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";

/** Returns whether it made links throughout; after one failure it copies. */
function linkRevlogs(
  source: Repository,
  target: Repository,
  names: readonly ByteString[],
): boolean {
  const directories = new Set<ByteString>();
  let linking = true;
  for (const name of names) {
    const [from, to] = [source.store.join(name), target.store.join(name)];
    if (!directories.has(dirName(to))) makeDirectories(dirName(to));
    directories.add(dirName(to));
    try {
      if (linking) makeHardLink(from, to);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      linking = false;
    }
    if (!linking) copyFile(from, to);
  }
  return linking;
}

function copyHistory(source: Repository, target: Repository): void {
  using _lock = target.lock();
  const revlogs = [...source.store.dataFiles(), ...source.store.topFiles()]
    .filter(({ size }) => size > 0).map(({ name }) => name);
  const linked = linkRevlogs(source, target, revlogs);
  const bookmarks = source.requirements.has("bookmarksinstore") ? "store" : "hg";
  // Whatever a publishing repository hands out is public, which the absence of roots says.
  const others = [["store", "fncache"], [bookmarks, "bookmarks"], ["store", "phaseroots"]] as const;
  let count = revlogs.length;
  for (const [directory, name] of source.publishing ? others.slice(0, -1) : others) {
    const content = source[directory].read(name);
    if (content === undefined) continue;
    target[directory].write(name, content);
    if (name !== "fncache") count++;
  }
  source.ui.debug(`${linked ? "linked" : "copied"} ${count} files\n`);
}

function tryLock(repo: Repository): Lock | undefined {
  try {
    return repo.lock(false);
  } catch (error) {
    if (error instanceof LockError) return undefined;
    throw error;
  }
}

/**
 * Returns undefined, having made nothing, where files cannot be taken as they are: from a bundle,
 * with secret changesets in them, or while they may be changing.
 */
export function cloneByLinking(
  ui: Ui,
  source: Repository,
  path: ByteString,
): Repository | undefined {
  if (source.inMemory) return undefined;
  using lock = tryLock(source);
  if (lock === undefined || source.phases.hasSecret()) return undefined;
  source.hook("preoutgoing", { source: "clone" }, { throwOnFailure: true });
  // Each clone decides for itself what describes its working copy and not the store.
  const requirements = source.requirements.difference(WORKING_REQUIREMENTS)
    .union(newRequirements(ui).intersection(WORKING_REQUIREMENTS));
  if (!requirements.has("store")) requirements.delete("share-safe");
  copyHistory(source, createRepository(ui, path, { requirements }));
  source.hook("outgoing", { source: "clone", node: NULL_NODE });
  return openRepository(ui, path);
}
