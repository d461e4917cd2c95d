import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { manifestEntriesInDelta } from "../../formats/manifest.ts";
import { type Node, NULL_NODE, type Rev } from "../../formats/node.ts";
import { treeEntriesInDelta } from "../../formats/tree_manifest.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Filelog } from "../../repository/revlog/filelog.ts";
import type { DirectoryLog } from "../../repository/revlog/manifest_log.ts";

/**
 * Checks that new revisions refer to each other completely. Hashes protect a revision's text, but
 * neither the name of its file nor the presence of a revision: this does.
 */
export class References {
  /** Manifest revisions that are yet to be seen, by directory; the root's name is empty. */
  readonly #manifests = new Map<ByteString, Set<Node>>();
  /** For each path that a new changeset touches, the file revisions that are yet to be seen. */
  readonly #files = new Map<ByteString, Set<Node>>();

  constructor(private readonly repo: Repository) {}

  addChangeset(rev: Rev): void {
    const { manifest, files } = this.repo.changelog.record(rev);
    if (manifest !== NULL_NODE) this.#expectManifest("", manifest);
    for (const path of files) if (!this.#files.has(path)) this.#files.set(path, new Set());
  }

  addManifest(log: DirectoryLog, rev: Rev): void {
    const { directory } = log;
    this.#manifests.get(directory)?.delete(log.node(rev));
    const delta = log.delta(log.deltaParent(rev), rev);
    if (!this.repo.manifestLog.isTree) {
      for (const [path, { node }] of manifestEntriesInDelta(delta)) this.#expectFile(path, node);
      return;
    }
    for (const { name, node, flag } of treeEntriesInDelta(delta)) {
      if (flag === "t") this.#expectManifest(`${directory}${name}/`, node);
      else this.#expectFile(directory + name, node);
    }
  }

  #expectManifest(directory: ByteString, node: Node): void {
    this.#manifests.getOrInsertComputed(directory, () => new Set()).add(node);
  }

  #expectFile(path: ByteString, node: Node): void {
    const nodes = this.#files.get(path);
    // A copy, since a slice of a string keeps the whole manifest in memory.
    if (nodes?.has(node) === false) nodes.add(toByteString(toBytes(node)));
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
    for (const [directory, nodes] of this.#manifests) {
      for (const node of nodes) {
        if (repo.manifestLog.directoryLog(directory).has(node)) continue;
        throw new Abort(`missing manifest ${directory && `${directory}:`}${node} - run hg verify`);
      }
    }
    for (const [path, nodes] of this.#files) {
      for (const node of nodes) {
        if (repo.filelog(path).has(node)) continue;
        throw new Abort(`missing file data for ${path}:${node} - run hg verify`);
      }
    }
  }
}
