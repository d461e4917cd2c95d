/** Builds changesets to push, without a repository. */
import {
  type ByteString,
  concatBytes,
  toBytes,
  toByteString,
} from "../../reference/formats/bytes.ts";
import {
  type ChangegroupVersion,
  encodeDeltaHeader,
  encodePathChunk,
  END_CHUNK,
} from "../../reference/formats/changegroup.ts";
import { formatChangeset, parseChangeset } from "../../reference/formats/changeset.ts";
import { fullTextDelta } from "../../reference/formats/delta/apply.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { hashRevision } from "../../reference/formats/revlog/hash.ts";
import { CHANGELOG, fileLog, manifestLog, type Store } from "../history/store.ts";

/** By this user, a later run knows the history as its own. */
export const FIXTURE_USER = "hgconform fixture";

export interface Commit {
  readonly parents: readonly Node[];
  /** Each as it is stored, with any metadata. */
  readonly files?: Readonly<Record<ByteString, ByteString>>;
  readonly extra?: Readonly<Record<ByteString, ByteString>>;
}

interface Entry {
  readonly node: Node;
  readonly p1: Node;
  readonly p2: Node;
  text: Uint8Array;
  link?: Node;
}

export class Fixture {
  readonly #logs = new Map<ByteString, Entry[]>();
  readonly #store: Store;

  /** Parents that are not its own come from `store`. */
  constructor(store: Store) {
    this.#store = store;
  }

  get changesets(): Node[] {
    return this.#group(CHANGELOG).map(({ node }) => node);
  }

  /** No two are alike. Without `files`, it changes one small file. */
  commit({ parents, files, extra = {} }: Commit): Node {
    const salt = crypto.randomUUID();
    const [p1 = NULL_NODE, p2 = NULL_NODE] = parents;
    const manifests = [p1, p2].map((node) => parseChangeset(this.#text(CHANGELOG, node)).manifest);
    const lines = manifests.toReversed()
      .flatMap((node) => toByteString(this.#text(manifestLog(), node)).split("\n").slice(0, -1));
    const tree = new Map(lines.map((line) => line.split("\0") as [ByteString, Node]));
    const changed = Object.entries(files ?? { "hgconform/counter": `${salt}\n` });
    for (const [path, text] of changed) {
      tree.set(path, this.#add(fileLog(path), toBytes(text), tree.get(path)?.slice(0, 40)));
    }
    const listing = [...tree.keys()].sort().map((path) => `${path}\0${tree.get(path)}\n`).join("");
    const changeset = formatChangeset({
      manifest: this.#add(manifestLog(), toBytes(listing), ...new Set(manifests)),
      user: FIXTURE_USER,
      date: { time: Math.floor(Date.now() / 1000), offset: 0 },
      extra: new Map(Object.entries(extra)),
      files: changed.map(([path]) => path),
      description: `Test a push (${salt})`,
    });
    const node = this.#add(CHANGELOG, changeset, p1, p2);
    for (const entry of [...this.#logs.values()].flat()) entry.link ??= node;
    return node;
  }

  /** Changes the text of the latest changeset, and leaves its node as it was. */
  falsify(): void {
    const last = this.#group(CHANGELOG).at(-1)!;
    last.text = concatBytes([last.text, toBytes("!")]);
  }

  /** Leaves the first changeset out, which its children need. */
  dropFirst(): void {
    this.#group(CHANGELOG).shift();
  }

  changegroup(version: ChangegroupVersion): Uint8Array {
    const group = (log: ByteString): Uint8Array[] => [
      ...this.#group(log).flatMap((entry, index, all) => {
        const base = version === "01" ? all[index - 1]?.node ?? entry.p1 : entry.p1;
        const delta = fullTextDelta(this.#text(log, base).length, entry.text);
        const revision = { ...entry, link: entry.link!, base, flags: 0, delta };
        return [encodeDeltaHeader(version, revision), delta];
      }),
      END_CHUNK,
    ];
    const files = [...this.#logs.keys()].filter((log) => log.startsWith(fileLog(""))).sort();
    return concatBytes([
      ...group(CHANGELOG),
      ...group(manifestLog()),
      ...version === "03" ? [END_CHUNK] : [],
      ...files.flatMap((log) => [encodePathChunk(log.slice(fileLog("").length)), ...group(log)]),
      END_CHUNK,
    ]);
  }

  #group(log: ByteString): Entry[] {
    return this.#logs.get(log) ?? [];
  }

  #text(log: ByteString, node: Node): Uint8Array {
    return this.#group(log).find((entry) => entry.node === node)?.text ??
      this.#store.text(log, node);
  }

  #add(log: ByteString, text: Uint8Array, p1: Node = NULL_NODE, p2: Node = NULL_NODE): Node {
    const node = hashRevision(text, p1, p2);
    this.#logs.set(log, [...this.#group(log), { node, p1, p2, text }]);
    return node;
  }
}
