import { ByteWriter } from "./byte_writer.ts";
import { type ByteString, NO_BYTES, toByteString } from "./bytes.ts";
import { deltaHunks } from "./delta/apply.ts";
import { Abort } from "./errors.ts";
import type { Node } from "./node.ts";

/** A plain file, an executable one, or a symbolic link. */
export type FileFlag = "" | "x" | "l";

export interface ManifestEntry {
  readonly node: Node;
  readonly flag: FileFlag;
}

export type ManifestDiff = Map<
  ByteString,
  [mine: ManifestEntry | undefined, theirs: ManifestEntry | undefined]
>;

/** The files of a changeset: sorted lines of a path, NUL, a node and a flag, parsed on demand. */
export class Manifest {
  readonly #lines: ByteString;
  #paths: readonly ByteString[] | undefined;

  constructor(readonly text: Uint8Array = NO_BYTES) {
    this.#lines = toByteString(text);
    if (text.length > 0 && !this.#lines.endsWith("\n")) throw malformed("no final line end");
  }

  has(path: ByteString): boolean {
    return this.#lines.startsWith(`${path}\0`, this.#seek(path));
  }

  get(path: ByteString): ManifestEntry | undefined {
    const at = this.#seek(path);
    return this.#lines.startsWith(`${path}\0`, at) ? parseLine(this.#lineAt(at))[1] : undefined;
  }

  flag(path: ByteString): FileFlag {
    return this.get(path)?.flag ?? "";
  }

  paths(): readonly ByteString[] {
    return this.#paths ??= Array.from(this, ([path]) => path);
  }

  hasDirectory(directory: ByteString): boolean {
    if (directory === "") return this.#lines !== "";
    return this.#lines.startsWith(`${directory}/`, this.#seek(`${directory}/`));
  }

  [Symbol.iterator](): Generator<[ByteString, ManifestEntry]> {
    return parseLines(this.#lines);
  }

  /** The paths whose node or flag differs, in order. */
  diff(other: Manifest): ManifestDiff {
    const changes: ManifestDiff = new Map();
    let here = 0;
    let there = 0;
    while (here < this.#lines.length || there < other.#lines.length) {
      const myLine = this.#lineAt(here);
      const theirLine = other.#lineAt(there);
      if (myLine === theirLine) {
        here += myLine.length;
        there += myLine.length;
        continue;
      }
      const mine = myLine === "" ? undefined : parseLine(myLine);
      const theirs = theirLine === "" ? undefined : parseLine(theirLine);
      const path = mine && (!theirs || mine[0] < theirs[0]) ? mine[0] : theirs![0];
      if (mine?.[0] === path) here += myLine.length;
      if (theirs?.[0] === path) there += theirLine.length;
      changes.set(path, [
        mine?.[0] === path ? mine[1] : undefined,
        theirs?.[0] === path ? theirs[1] : undefined,
      ]);
    }
    return changes;
  }

  /** The delta that sets these entries and removes the null ones; empty if nothing changes. */
  deltaFor(changes: ReadonlyMap<ByteString, ManifestEntry | null>): Uint8Array {
    const hunks: { start: number; end: number; lines: ByteString }[] = [];
    for (const path of [...changes.keys()].sort()) {
      const entry = changes.get(path);
      const line = entry ? `${path}\0${entry.node}${entry.flag}\n` : "";
      const start = this.#seek(path);
      const old = this.#lines.startsWith(`${path}\0`, start) ? this.#lineAt(start) : "";
      if (line === old) continue;
      if (hunks.at(-1)?.end !== start) hunks.push({ start, end: start, lines: "" });
      const hunk = hunks.at(-1)!;
      hunk.end += old.length;
      hunk.lines += line;
    }
    const delta = new ByteWriter();
    for (const { start, end, lines } of hunks) {
      delta.uint32(start).uint32(end).uint32(lines.length).text(lines);
    }
    return delta.finish();
  }

  #lineAt(start: number): ByteString {
    return this.#lines.slice(start, this.#lines.indexOf("\n", start) + 1);
  }

  /** The start of the first line whose path is not less than this one. */
  #seek(path: ByteString): number {
    let low = 0;
    let high = this.#lines.length;
    while (low < high) {
      const middle = low + high >>> 1;
      const start = middle === 0 ? 0 : this.#lines.lastIndexOf("\n", middle - 1) + 1;
      const line = this.#lineAt(start);
      if (line < path) low = start + line.length;
      else high = start;
    }
    return low;
  }
}

/** The entries that a delta between manifests adds or changes. Such deltas hold whole lines. */
export function* manifestEntriesInDelta(delta: Uint8Array): Generator<[ByteString, ManifestEntry]> {
  for (const { data } of deltaHunks(delta)) yield* parseLines(toByteString(data));
}

function* parseLines(lines: ByteString): Generator<[ByteString, ManifestEntry]> {
  for (let start = 0; start < lines.length;) {
    const end = lines.indexOf("\n", start) + 1;
    if (end === 0) throw malformed("no final line end");
    yield parseLine(lines.slice(start, end));
    start = end;
  }
}

function parseLine(line: ByteString): [ByteString, ManifestEntry] {
  const pathEnd = line.indexOf("\0");
  const nodeEnd = pathEnd + 41;
  if (pathEnd < 1 || nodeEnd >= line.length) throw malformed("a line lacks its path or node");
  const path = line.slice(0, pathEnd);
  const flag = line.slice(nodeEnd, -1);
  if (flag !== "" && flag !== "x" && flag !== "l") throw malformed(`unknown flag on ${path}`);
  return [path, { node: line.slice(pathEnd + 1, nodeEnd), flag }];
}

function malformed(cause: ByteString): Abort {
  return new Abort(`malformed manifest: ${cause}`, { kind: "storage" });
}
