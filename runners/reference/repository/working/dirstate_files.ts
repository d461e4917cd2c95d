/** The files that hold a dirstate, in the version that the repository requires. */
import { NO_BYTES } from "../../formats/bytes.ts";
import {
  decodeDirstate,
  decodeDirstateParents,
  type DirstateRecord,
  encodeDirstate,
} from "../../formats/dirstate.ts";
import { decodeDocket, decodeTree, encodeTree, isDocket } from "../../formats/dirstate_v2.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { listDirectory } from "../../system/files.ts";
import type { Repository } from "../repository.ts";

/** The dockets that an abort or a rollback may bring back, and so whose data has to stay. */
const LIVE_DOCKETS = ["dirstate", "dirstate.pending", "journal.dirstate", "undo.dirstate"];

/** `.hg/dirstate`; for a hook, what the transaction that runs it has written so far. */
export function readDirstateFile({ hg, root, ui }: Repository): Uint8Array {
  const pending = ui.env.get("HG_PENDING") === root ? hg.read("dirstate.pending") : undefined;
  return pending ?? hg.read("dirstate") ?? NO_BYTES;
}

export function storedParents(stored: Uint8Array): [Node, Node] {
  return isDocket(stored) ? decodeDocket(stored).parents : decodeDirstateParents(stored);
}

export function loadDirstate({ hg }: Repository, stored: Uint8Array): DirstateRecord {
  if (!isDocket(stored)) return decodeDirstate(stored);
  const docket = decodeDocket(stored);
  const data = hg.read(docket.dataFile);
  if (data !== undefined) return decodeTree(docket, data);
  throw new Abort(`.hg/dirstate names the data file ${docket.dataFile}, which is missing`, {
    hint: "'hg debugrebuilddirstate' writes a new one",
  });
}

function removeDeadData({ hg }: Repository): void {
  const live = LIVE_DOCKETS.map((name) => hg.read(name) ?? NO_BYTES).filter(isDocket)
    .map((docket) => decodeDocket(docket).dataFile);
  for (const { name } of listDirectory(hg.path)) {
    if (/^dirstate\.[0-9a-f]{8,}$/.test(name) && !live.includes(name)) hg.remove(name);
  }
}

/** The new content of `.hg/dirstate`. In version 2 this first writes the data file that it names. */
export function prepareDirstate(repo: Repository, record: DirstateRecord): Uint8Array {
  if (!repo.requirements.has("dirstate-v2")) return encodeDirstate(record);
  const { docket, data } = encodeTree(record);
  removeDeadData(repo);
  repo.hg.write(decodeDocket(docket).dataFile, data);
  return docket;
}

/** The data file of a version 2 dirstate, which a transaction saves as `dirstate.v2-data`. */
export function dirstateData({ hg }: Pick<Repository, "hg">): Uint8Array | undefined {
  const stored = hg.read("dirstate") ?? NO_BYTES;
  return isDocket(stored) ? hg.read(decodeDocket(stored).dataFile) : undefined;
}

/** After a rollback has put the old docket back: Mercurial keeps its data in the backup only. */
export function restoreDirstateData({ hg }: Pick<Repository, "hg">): void {
  const stored = hg.read("dirstate") ?? NO_BYTES;
  if (!isDocket(stored) || !hg.exists("undo.dirstate.v2-data")) return;
  hg.rename("undo.dirstate.v2-data", decodeDocket(stored).dataFile);
}
