/** Takes a changegroup into the store, as strictly as a clone followed by `hg verify` would. */
import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import { ChangegroupReader, type ChangegroupVersion } from "../../reference/formats/changegroup.ts";
import { deltaHunks } from "../../reference/formats/delta/apply.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import type { StreamReader } from "../../reference/formats/stream_reader.ts";
import { demand, quote, Violation } from "../findings.ts";
import {
  CHANGELOG,
  describeRevision,
  fileLog,
  manifestLog,
  type Revision,
  type Store,
} from "./store.ts";

const MANIFEST_LINE = /([^\0\n]+)\0([0-9a-f]{40})(t?)/g;
const LONGEST_PATH = 64 * 1024;

/** Returns the changesets that it held, in order. */
export function takeChangegroup(
  input: StreamReader,
  version: ChangegroupVersion,
  store: Store,
): Node[] {
  const reader = new ChangegroupReader(input, version);
  const delivered = new Set<Revision>();
  /** What the manifests refer to, as a node followed by its log. */
  const referred = new Set<string>();

  const takeGroup = (log: ByteString, directory?: ByteString): Node[] => {
    const nodes: Node[] = [], cited = new Set<Node>();
    for (const entry of reader.group()) {
      const { node, p1, p2, base, link, delta } = entry;
      const revision = store.add(log, entry);
      if (cited.has(node) && !delivered.has(revision)) {
        throw new Violation(`${describeRevision(log, node)} comes after one that needs it`);
      }
      if (!store.changesets.has(link)) {
        throw new Violation(`${describeRevision(log, node)} is linked to no changeset`);
      }
      cited.add(p1).add(p2).add(base);
      delivered.add(revision);
      nodes.push(node);
      if (directory !== undefined) addReferences(delta, directory, referred);
    }
    return nodes;
  };

  const changesets = takeGroup(CHANGELOG);
  takeGroup(manifestLog(), "");
  for (const directory of version === "03" ? paths(input) : []) {
    store.needsVersion3 = true;
    takeGroup(manifestLog(directory), directory);
  }
  for (const path of paths(input)) {
    demand(takeGroup(fileLog(path)).length > 0, `the file ${quote(path)} has no revision`);
  }

  for (const node of changesets) {
    const { manifest, brings } = store.changesets.get(node)!;
    if (manifest !== NULL_NODE) referred.add(manifest + manifestLog());
    const absent = brings.find((revision) => !delivered.has(revision));
    if (absent) throw missing(absent.log, absent.node);
  }
  for (const reference of referred) {
    const [node, log] = [reference.slice(0, 40), reference.slice(40)];
    if (!store.find(log, node)) throw missing(log, node);
  }
  return changesets;
}

function missing(log: ByteString, node: Node): Violation {
  return new Violation(`the changegroup lacks ${describeRevision(log, node)}`);
}

function addReferences(delta: Uint8Array, directory: ByteString, into: Set<string>): void {
  for (const { data } of deltaHunks(delta)) {
    for (const [, name, node, isTree] of toByteString(data).matchAll(MANIFEST_LINE)) {
      const path = directory + name;
      into.add(node + (isTree ? manifestLog(`${path}/`) : fileLog(path)));
    }
  }
}

function* paths(input: StreamReader): Generator<ByteString> {
  for (let length = input.int32(); length !== 0; length = input.int32()) {
    demand(length > 4 && length < LONGEST_PATH, `the chunk of a path has the length ${length}`);
    yield input.text(length - 4);
  }
}
