/**
 * One directory of a tree manifest: manifest lines for its own files, and lines with the flag `t`
 * for its subdirectories. A flat manifest is the case with no such line and slashes in its names.
 */
import { type ByteString, toBytes, toByteString } from "./bytes.ts";
import { deltaHunks } from "./delta/apply.ts";
import { Abort } from "./errors.ts";
import type { FileFlag } from "./manifest.ts";
import type { Node } from "./node.ts";

export interface TreeEntry {
  readonly name: ByteString;
  readonly node: Node;
  readonly flag: FileFlag | "t";
}

export function parseTree(text: Uint8Array): TreeEntry[] {
  const lines = toByteString(text).split("\n");
  if (lines.pop() !== "") {
    throw new Abort("malformed manifest: no final line end", { kind: "storage" });
  }
  return lines.map((line) => {
    const [, name, node, flag] = /^([^\0]+)\0([0-9a-f]{40})([xlt]?)$/.exec(line) ?? [];
    if (name !== undefined) return { name, node, flag: flag as TreeEntry["flag"] };
    throw new Abort("malformed manifest: a line lacks its path or node", { kind: "storage" });
  });
}

/** The entries that a delta between two texts of a directory adds or changes. */
export function treeEntriesInDelta(delta: Uint8Array): TreeEntry[] {
  return deltaHunks(delta).flatMap(({ data }) => parseTree(data));
}

export function formatTree(entries: Iterable<TreeEntry>): Uint8Array {
  const lines = Array.from(entries, ({ name, node, flag }) => `${name}\0${node}${flag}\n`);
  return toBytes(lines.sort().join(""));
}
