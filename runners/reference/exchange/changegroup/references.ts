import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { manifestEntriesInDelta } from "../../formats/manifest.ts";
import { isNode, type Node, NULL_NODE, type Rev } from "../../formats/node.ts";
import { treeEntriesInDelta } from "../../formats/tree_manifest.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Filelog } from "../../repository/revlog/filelog.ts";
import type { DirectoryLog } from "../../repository/revlog/manifest_log.ts";
import { AwaitedNodes } from "./awaited_nodes.ts";

/**
 * Checks that new revisions refer to each other completely. Hashes protect a revision's text, but
 * neither the name of its file nor the presence of a revision: this does.
 */
export class References {
  /** The number of each directory; the root's name is empty. */
  readonly #directories = new Map<ByteString, number>();
  readonly #manifests = new AwaitedNodes();
  /** The number of each path that a new changeset touches. */
  readonly #paths = new Map<ByteString, number>();
  readonly #files = new AwaitedNodes();

  constructor(private readonly repo: Repository) {}

  addChangeset(rev: Rev): void {
    const { manifest, files } = this.repo.changelog.record(rev);
    if (manifest !== NULL_NODE) this.#expectManifest("", manifest);
    for (const path of files) numberOf(this.#paths, path);
  }

  addManifest(log: DirectoryLog, rev: Rev): void {
    const { directory } = log;
    this.#manifests.noteArrival(numberOf(this.#directories, directory), log.node(rev));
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
    if (!isNode(node)) throw missingManifest(directory, node);
    this.#manifests.add(numberOf(this.#directories, directory), node);
  }

  #expectFile(path: ByteString, node: Node): void {
    const number = this.#paths.get(path);
    if (number === undefined) return;
    if (!isNode(node)) throw missingFile(path, node);
    this.#files.add(number, node);
  }

  addFileRevision(filelog: Filelog, rev: Rev): void {
    const node = filelog.node(rev);
    const number = this.#paths.get(filelog.path);
    if (number !== undefined && this.#files.noteArrival(number, node)) return;
    const { manifest } = this.repo.changeset(filelog.linkRev(rev));
    if (manifest.get(filelog.path)?.node !== node) {
      throw new Abort("received spurious file revlog entry");
    }
  }

  /** Throws if something that was referred to neither arrived nor was here before. */
  finish(): void {
    const { repo } = this;
    for (const [directory, node] of outstanding(this.#manifests, this.#directories)) {
      if (!repo.manifestLog.directoryLog(directory).has(node)) {
        throw missingManifest(directory, node);
      }
    }
    for (const [path, node] of outstanding(this.#files, this.#paths)) {
      if (!repo.filelog(path).has(node)) throw missingFile(path, node);
    }
  }
}

function numberOf(numbers: Map<ByteString, number>, name: ByteString): number {
  return numbers.getOrInsert(name, numbers.size);
}

/** Sorted by revlog, so that each is opened once. */
function outstanding(
  nodes: AwaitedNodes,
  numbers: ReadonlyMap<ByteString, number>,
): [ByteString, Node][] {
  const names = [...numbers.keys()];
  return [...nodes.outstanding()].sort(([a], [b]) => a - b)
    .map(([number, node]) => [names[number], node]);
}

function missingManifest(directory: ByteString, node: Node): Abort {
  return new Abort(`missing manifest ${directory && `${directory}:`}${node} - run hg verify`);
}

function missingFile(path: ByteString, node: Node): Abort {
  return new Abort(`missing file data for ${path}:${node} - run hg verify`);
}
