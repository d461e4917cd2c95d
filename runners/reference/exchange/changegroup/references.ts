import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { manifestEntriesInDelta } from "../../formats/manifest.ts";
import { type Node, NULL_NODE, type Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Filelog } from "../../repository/revlog/filelog.ts";

/**
 * Checks that new revisions refer to each other completely. Hashes protect a revision's text, but
 * neither the name of its file nor the presence of a revision: this does.
 */
export class References {
  readonly #manifests = new Set<Node>();
  /** For each path that a new changeset touches, the file revisions that are yet to be seen. */
  readonly #files = new Map<ByteString, Set<Node>>();

  constructor(private readonly repo: Repository) {}

  addChangeset(rev: Rev): void {
    const { manifest, files } = this.repo.changelog.record(rev);
    if (manifest !== NULL_NODE) this.#manifests.add(manifest);
    for (const path of files) if (!this.#files.has(path)) this.#files.set(path, new Set());
  }

  addManifest(rev: Rev): void {
    const { manifestLog } = this.repo;
    this.#manifests.delete(manifestLog.node(rev));
    const delta = manifestLog.delta(manifestLog.deltaParent(rev), rev);
    for (const [path, { node }] of manifestEntriesInDelta(delta)) this.#files.get(path)?.add(node);
  }

  addFileRevision(filelog: Filelog, rev: Rev): void {
    const node = filelog.node(rev);
    if (this.#files.get(filelog.path)?.delete(node)) return;
    const { manifest } = this.repo.changeset(filelog.linkRev(rev));
    if (manifest.get(filelog.path)?.node !== node) {
      throw new Abort("received spurious file revlog entry");
    }
  }

  /** Throws if something that was referred to neither arrived nor was here before. */
  finish(): void {
    const { repo } = this;
    for (const node of this.#manifests) {
      if (!repo.manifestLog.has(node)) throw new Abort(`missing manifest ${node} - run hg verify`);
    }
    for (const [path, nodes] of this.#files) {
      for (const node of nodes) {
        if (repo.filelog(path).has(node)) continue;
        throw new Abort(`missing file data for ${path}:${node} - run hg verify`);
      }
    }
  }
}
