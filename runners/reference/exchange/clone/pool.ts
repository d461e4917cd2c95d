/** Pooled storage: clones of one project are shares of one store, which lies in `share.pool`. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { sha1Hex } from "../../formats/sha1.ts";
import { takeLockFile } from "../../repository/lock_file.ts";
import { openRepository, type Repository } from "../../repository/repository.ts";
import { exists, makeDirectories, removeFileIfPresent } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { isOnlyNull } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";

/** A project goes by its first changeset, unless `share.poolnaming` says by its location. */
function projectName(ui: Ui, peer: Peer, location: ByteString): ByteString | undefined {
  const naming = ui.config.get("share", "poolnaming") ?? "identity";
  if (naming === "remote") return sha1Hex(toBytes(location));
  if (naming !== "identity") throw new Abort(`unknown share naming mode: ${naming}`);
  let obstacle = "remote appears to be empty";
  try {
    const root = peer.lookup("0");
    if (root !== NULL_NODE) return root;
  } catch (error) {
    if (!(error instanceof Abort) || error.kind === "remote") throw error;
    if (!isOnlyNull(peer.heads())) obstacle = "unable to resolve identity of remote";
  }
  ui.status(`(not using pooled storage: ${obstacle})\n`);
}

/** The pool's repository for this peer, which `fill` makes if need be; undefined if it has no name. */
export function pooledRepository(
  ui: Ui,
  pool: ByteString,
  source: { readonly peer: Peer; readonly location: ByteString },
  fill: (path: ByteString) => void,
): Repository | undefined {
  const name = projectName(ui, source.peer, source.location);
  if (name === undefined) return undefined;
  const directory = ui.resolve(ui.expandPath(pool));
  const path = joinPath(directory, name);
  makeDirectories(directory);
  takeLockFile(ui, `${path}.lock`, `pooled repository ${name}`, true);
  try {
    const isNew = !exists(path);
    ui.status(`(sharing from ${isNew ? "new" : "existing"} pooled repository ${name})\n`);
    if (isNew) fill(path);
  } finally {
    removeFileIfPresent(`${path}.lock`);
  }
  return openRepository(ui, path);
}
