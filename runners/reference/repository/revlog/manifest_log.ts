import type { ByteString } from "../../formats/bytes.ts";
import { deltaHunks } from "../../formats/delta/apply.ts";
import { Abort } from "../../formats/errors.ts";
import { Manifest } from "../../formats/manifest.ts";
import type { Node } from "../../formats/node.ts";
import { quoteBytes } from "../../formats/strings.ts";
import { formatTree, parseTree, type TreeEntry } from "../../formats/tree_manifest.ts";
import type { Requirements } from "../requirements.ts";
import type { Store } from "../store.ts";
import { Revlog } from "./revlog.ts";
import type { RevlogSettings } from "./settings.ts";

const CACHED_MANIFESTS = 8;
const LINE_END = 0x0a;

/** The manifest lines of one directory, whose name is empty for the root or ends in a slash. */
export class DirectoryLog extends Revlog {
  constructor(store: Store, readonly directory: ByteString, settings: RevlogSettings) {
    super(store, directory === "" ? "00manifest" : `meta/${directory}00manifest`, settings);
  }

  entries(node: Node): TreeEntry[] {
    const rev = this.rev(node);
    const text = this.read(rev);
    return this.naming(rev, () => parseTree(text));
  }

  /** Readers take a stored delta's data for manifest lines, so it must not split any. */
  protected override isStorableDelta(base: Uint8Array, delta: Uint8Array): boolean {
    const startsLine = (text: Uint8Array, at: number) => at === 0 || text[at - 1] === LINE_END;
    return deltaHunks(delta).every(({ start, end, data }) =>
      startsLine(base, start) && startsLine(base, end) && startsLine(data, data.length)
    );
  }
}

/** The file lists of all changesets. With tree manifests, its own revisions are the root's. */
export class ManifestLog extends DirectoryLog {
  readonly #recent = new Map<Node, Manifest>();
  readonly #directories = new Map<ByteString, DirectoryLog>();

  constructor(store: Store, settings: RevlogSettings, private readonly requirements: Requirements) {
    super(store, "", settings);
  }

  get isTree(): boolean {
    return this.requirements.has("treemanifest");
  }

  /** Every file, whichever way they are stored. */
  manifest(node: Node): Manifest {
    let manifest = this.#recent.get(node);
    if (manifest === undefined) {
      const rev = this.rev(node);
      const text = this.isTree ? this.#flatten(node) : this.read(rev);
      manifest = this.naming(rev, () => new Manifest(text));
    }
    this.#recent.delete(node);
    this.#recent.set(node, manifest);
    if (this.#recent.size > CACHED_MANIFESTS) {
      this.#recent.delete(this.#recent.keys().next().value!);
    }
    return manifest;
  }

  /** `directory` ends in a slash, or is empty for the root. */
  directoryLog(directory: ByteString): DirectoryLog {
    if (directory === "") return this;
    if (!/^[^\0\n\r]+\/$/.test(directory) || !this.store.contains(`meta/${directory}`)) {
      throw new Abort(`path contains illegal component: ${quoteBytes(directory)}`, {
        kind: "input",
      });
    }
    return this.#directories.getOrInsertComputed(
      directory,
      () => new DirectoryLog(this.store, directory, this.settings),
    );
  }

  /** The logs of all directories below the root; none without tree manifests. */
  directoryLogs(): DirectoryLog[] {
    const stored = (this.isTree ? this.store.dataFiles() : [])
      .flatMap(({ name }) => /^meta\/([^]+\/)00manifest\.i$/.exec(name)?.[1] ?? []);
    return [...new Set([...stored, ...this.#directories.keys()])].sort()
      .map((directory) => this.directoryLog(directory)).filter((log) => log.length > 0);
  }

  override invalidate(): void {
    super.invalidate();
    for (const log of this.#directories.values()) log.invalidate();
  }

  #flatten(root: Node): Uint8Array {
    const files: TreeEntry[] = [];
    const open: [ByteString, Node][] = [["", root]];
    for (const [directory, node] of open) {
      for (const entry of this.directoryLog(directory).entries(node)) {
        const name = directory + entry.name;
        if (entry.flag === "t") open.push([`${name}/`, entry.node]);
        else files.push({ ...entry, name });
      }
    }
    return formatTree(files);
  }
}
