/**
 * Putting a staged store in the place of a repository's. One write decides it: a line
 * `upgradeinprogress-ID` in `.hg/requires`, which also keeps every client out. From then on the
 * steps can be repeated, so whoever next opens the repository completes a swap that was killed.
 */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { removeFileIfPresent, removeTree } from "../../system/files.ts";
import type { Directory } from "../directory.ts";
import { tryLockFile } from "../lock_file.ts";
import { readRequirements, type Requirements, UPGRADE_IN_PROGRESS } from "../requirements.ts";

const MARK = `${UPGRADE_IN_PROGRESS}-`;

/** The repository below `.hg` in which the upgrade with this id builds the new store. */
export function stagingName(id: string): ByteString {
  return `upgrade.${id}`;
}

/** The directory below `.hg` that receives the old store, if it exists by then. */
export function backupName(id: string): ByteString {
  return `upgradebackup.${id}`;
}

function addRequirement(hg: Directory, file: ByteString, name: ByteString): void {
  const names = new Set(hg.readText(file)?.split("\n")).add(name);
  names.delete("");
  hg.write(file, `${[...names].sort().join("\n")}\n`);
}

/** Call with both locks held and the staged repository complete. */
export function decideSwap(hg: Directory, id: string): void {
  addRequirement(hg, "requires", MARK + id);
}

export function completeSwap(hg: Directory, id: string): void {
  const staged = `${stagingName(id)}/.hg`;
  const retired = `${hg.exists(backupName(id)) ? backupName(id) : stagingName(id)}/store`;
  const requirements = hg.read(`${staged}/requires`);
  if (requirements === undefined) {
    throw new Abort(`an upgrade was stopped, and its data in ${hg.join(staged)} is gone`, {
      hint: `to go back, move 'store' and 'requires' from ${hg.join(backupName(id))} to .hg`,
    });
  }
  if (hg.exists(`${staged}/store`)) {
    // Shares read the store's requirements and not those beside it.
    if (hg.exists("store/requires")) addRequirement(hg, "store/requires", UPGRADE_IN_PROGRESS);
    if (hg.exists("store")) hg.rename("store", retired);
    hg.rename(`${staged}/store`, "store");
  }
  hg.remove(`${retired}/lock`);
  hg.write("requires", requirements);
}

/** Completes a swap whose process has died, and says whether `requires` is to be read again. */
export function resumeSwap(hg: Directory, listed: Requirements): boolean {
  const mark = listed.values().find((name) => name.startsWith(MARK));
  const id = mark?.slice(MARK.length);
  if (id === undefined || !/^\w+$/.test(id)) return false;
  const holder = tryLockFile(hg.join("wlock"));
  if (holder !== undefined) {
    throw new Abort(`repository is being upgraded by ${holder}`, {
      kind: "state",
      hint: `try again; if that process is gone, remove ${hg.join("wlock")} first`,
    });
  }
  try {
    if (!readRequirements(hg).has(MARK + id)) return true;
    completeSwap(hg, id);
    removeTree(hg.join(stagingName(id)));
    return true;
  } finally {
    removeFileIfPresent(hg.join("wlock"));
  }
}
