import { type ByteString, equalBytes } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import type { ManifestEntry } from "../formats/manifest.ts";
import { type Node, NULL_NODE } from "../formats/node.ts";
import { splitOnce } from "../formats/strings.ts";
import { formatTree, type TreeEntry } from "../formats/tree_manifest.ts";
import type { Repository } from "./repository.ts";
import type { Transaction } from "./transaction.ts";

/** By path below the directory in question; null removes a file. */
type Changes = ReadonlyMap<ByteString, ManifestEntry | null>;

const MAX_DEPTH = 1000;

/**
 * Stores the first parent's directory with these changes, subdirectories first, and returns its
 * node: a parent's if it has the same entries, and the null node if no file is left.
 */
export function writeTree(
  repo: Repository,
  tr: Transaction,
  changes: Changes,
  parents: readonly [Node, Node],
  directory: ByteString = "",
): Node {
  if (directory.split("/").length > MAX_DEPTH) {
    throw new Abort(`directories are nested more than ${MAX_DEPTH} deep in ${directory}`);
  }
  const log = repo.manifestLog.directoryLog(directory);
  const [mine, theirs] = parents.map((node) => log.entries(node));
  const [subtrees, otherSubtrees] = [mine, theirs].map(subtreesOf);
  // A parent from before the change to trees has all its files here, and they now move down.
  const files = new Map<ByteString, ManifestEntry | null>();
  for (const { name, node, flag } of mine) if (flag !== "t") files.set(name, { node, flag });
  const entries: TreeEntry[] = [];
  const below = new Map<ByteString, Map<ByteString, ManifestEntry | null>>();
  for (const [path, entry] of new Map([...files, ...changes])) {
    const [name, rest] = splitOnce(path, "/");
    if (rest !== undefined) below.getOrInsertComputed(name, () => new Map()).set(rest, entry);
    else if (entry !== null) entries.push({ name, ...entry });
  }
  for (const [name, itsChanges] of below) {
    const itsParents = [
      subtrees.get(name) ?? NULL_NODE,
      otherSubtrees.get(name) ?? NULL_NODE,
    ] as const;
    subtrees.set(name, writeTree(repo, tr, itsChanges, itsParents, `${directory}${name}/`));
  }
  for (const [name, node] of subtrees) {
    if (node !== NULL_NODE) entries.push({ name, node, flag: "t" });
  }
  const text = formatTree(entries);
  let [p1, p2] = parents;
  if (directory !== "") {
    if (text.length === 0) return NULL_NODE;
    const same = parents.find((node) => equalBytes(log.read(log.rev(node)), text));
    if (same !== undefined) return same;
    if (p1 === NULL_NODE) [p1, p2] = [p2, p1];
  }
  return log.node(log.add(tr, { text, p1, p2, linkRev: repo.length }));
}

function subtreesOf(entries: readonly TreeEntry[]): Map<ByteString, Node> {
  return new Map(entries.filter(({ flag }) => flag === "t").map(({ name, node }) => [name, node]));
}
