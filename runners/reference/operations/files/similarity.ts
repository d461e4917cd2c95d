/** Guesses which added files are removed ones under a new name. */
import type { ByteString } from "../../formats/bytes.ts";
import { matchingBlocks } from "../../formats/delta/blocks.ts";
import { lineOffsets } from "../../formats/delta/lines.ts";
import { sha1Hex } from "../../formats/sha1.ts";

export interface GuessedRename {
  readonly source: ByteString;
  readonly destination: ByteString;
  /** From 0 to 1. */
  readonly similarity: number;
}

export interface FileSet {
  readonly paths: readonly ByteString[];
  read(path: ByteString): Uint8Array;
}

/** The share of both files' bytes that lies in common lines. */
function similarityOf(added: Uint8Array, removed: Uint8Array): number {
  const offsets = lineOffsets(removed);
  let common = 0;
  for (const { b1, b2 } of matchingBlocks(added, removed)) common += offsets[b2] - offsets[b1];
  return 2 * common / (added.length + removed.length);
}

/** Empty files are left out: they are all alike, and seldom related. */
function* contents(files: FileSet, paths = files.paths): Generator<[ByteString, Uint8Array]> {
  for (const path of paths) {
    const data = files.read(path);
    if (data.length > 0) yield [path, data];
  }
}

/** Identical files first, then for each other added file the best source above the threshold. */
export function guessRenames(added: FileSet, removed: FileSet, threshold: number): GuessedRename[] {
  if (added.paths.length === 0 || removed.paths.length === 0) return [];
  const byHash = new Map<string, ByteString>();
  for (const [path, data] of contents(removed)) {
    const hash = sha1Hex(data);
    if (!byHash.has(hash)) byHash.set(hash, path);
  }
  const identical: GuessedRename[] = [];
  const unmatched: ByteString[] = [];
  for (const [destination, data] of contents(added)) {
    const source = byHash.get(sha1Hex(data));
    if (source === undefined) unmatched.push(destination);
    else identical.push({ source, destination, similarity: 1 });
  }
  if (threshold >= 1) return identical;

  const best = new Map<ByteString, GuessedRename>();
  for (const [source, before] of contents(removed)) {
    for (const [destination, after] of contents(added, unmatched)) {
      const similarity = similarityOf(after, before);
      if (similarity > (best.get(destination)?.similarity ?? threshold)) {
        best.set(destination, { source, destination, similarity });
      }
    }
  }
  return [...identical, ...best.values()];
}
