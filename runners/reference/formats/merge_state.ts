/**
 * The two files that describe a merge in progress. `merge/state2` is a series of records: a type
 * byte, a 32-bit length and NUL-separated fields. `merge/state` is the older, line-based form,
 * which holds the local node and the content conflicts only. Writers keep both.
 */
import type { ByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { isNode, type Node, NULL_NODE } from "./node.ts";

/** A file whose two versions have to be combined. */
export interface ContentConflict {
  readonly kind: "content";
  readonly resolved: boolean;
  /** The name of the saved local version under `.hg/merge`; all zeros if there is none. */
  readonly localKey: string;
  readonly localPath: ByteString;
  readonly basePath: ByteString;
  readonly baseFileNode: Node;
  readonly otherPath: ByteString;
  /** All zeros if the other side deleted the file; empty if only the older form is known. */
  readonly otherFileNode: Node;
  readonly localFlags: string;
}

/** A name that is a file on one side and a directory on the other. */
export interface PathConflict {
  readonly kind: "path";
  readonly resolved: boolean;
  readonly renamedTo: ByteString;
  /** Whose file was renamed: `l` for local, `r` for remote. */
  readonly side: string;
}

export type Conflict = ContentConflict | PathConflict;
export type ConflictStatus = "u" | "r" | "pu" | "pr";

export interface MergeStateData {
  local: Node | undefined;
  other: Node | undefined;
  labels: readonly ByteString[] | undefined;
  readonly conflicts: Map<ByteString, Conflict>;
  /** Facts about files that the merge leaves for the commit. */
  readonly extras: Map<ByteString, Map<ByteString, ByteString>>;
}

/** Which of the two files a decoded state comes from. */
export type MergeStateOrigin = "none" | "current" | "old-only" | "old-differs";

type StateRecord = readonly [type: string, body: ByteString];

const HEADER_SIZE = 5;
/** The types that every reader knows. Any other goes inside a `t` record. */
const BARE_TYPES = "LOF";
const CONFLICT_TYPES = "FCPDR";

export function emptyMergeState(): MergeStateData {
  return {
    local: undefined,
    other: undefined,
    labels: undefined,
    conflicts: new Map(),
    extras: new Map(),
  };
}

export function conflictStatus(conflict: Conflict): ConflictStatus {
  if (conflict.kind === "path") return conflict.resolved ? "pr" : "pu";
  return conflict.resolved ? "r" : "u";
}

function damaged(file: string, cause: string): Abort {
  return new Abort(`.hg/merge/${file} is damaged: ${cause}`, {
    kind: "storage",
    hint: "'hg update --clean' abandons the merge",
  });
}

function* splitRecords(bytes: ByteString): Generator<StateRecord> {
  for (let at = 0; at < bytes.length;) {
    let length = 0;
    for (let i = 1; i < HEADER_SIZE; i++) length = length * 256 + bytes.charCodeAt(at + i);
    const end = at + HEADER_SIZE + length;
    if (!(end <= bytes.length)) throw damaged("state2", `the record at byte ${at} is cut short`);
    const body = bytes.slice(at + HEADER_SIZE, end);
    yield bytes[at] === "t" ? [body.slice(0, 1), body.slice(1)] : [bytes[at], body];
    at = end;
  }
}

function frame([type, body]: StateRecord): ByteString {
  if (type !== "t" && !BARE_TYPES.includes(type)) return frame(["t", type + body]);
  const length = [24, 16, 8, 0].map((shift) => (body.length >>> shift) & 0xff);
  return type + String.fromCharCode(...length) + body;
}

/** The lines of the older form. It has no field for the other side's file node. */
function oldLines(records: readonly StateRecord[]): ByteString[] {
  return records.flatMap(([type, body]) => {
    if (type === "F") return [body.split("\0").toSpliced(-2, 1).join("\0")];
    return type === "L" ? [body] : [];
  });
}

function decodeConflict(fields: readonly ByteString[], file: string): Conflict {
  const [path, status, ...rest] = fields;
  if ((status === "pu" || status === "pr") && rest.length === 2) {
    return { kind: "path", resolved: status === "pr", renamedTo: rest[0], side: rest[1] };
  }
  const [localKey, localPath, basePath, baseFileNode, otherPath, otherFileNode, localFlags] = rest;
  if (!/^[urd]$/.test(status) || rest.length !== 7 || !isNode(localKey) || !isNode(baseFileNode)) {
    throw damaged(file, `the entry for '${path}' is malformed`);
  }
  const sides = { localPath, basePath, baseFileNode, otherPath, otherFileNode, localFlags };
  return { kind: "content", resolved: status !== "u", localKey, ...sides };
}

function decodeRecords(records: readonly StateRecord[], file: string): MergeStateData {
  const state = emptyMergeState();
  const unknown = new Set<string>();
  for (const [type, body] of records) {
    const fields = body.split("\0");
    if (type === "L" || type === "O") {
      if (!isNode(body)) throw damaged(file, "a changeset id is malformed");
      state[type === "L" ? "local" : "other"] = body;
    } else if (type !== "" && CONFLICT_TYPES.includes(type)) {
      if (fields[1] === "o") state.extras.set(fields[0], new Map([["filenode-source", "other"]]));
      else state.conflicts.set(fields[0], decodeConflict(fields, file));
    } else if (type === "f") {
      const values = new Map<ByteString, ByteString>();
      for (let i = 1; i + 1 < fields.length; i += 2) values.set(fields[i], fields[i + 1]);
      state.extras.set(fields[0], values);
    } else if (type === "l") {
      state.labels = fields.filter((label) => label !== "");
    } else if (!/^[a-z]$/.test(type)) {
      unknown.add(type);
    }
  }
  if (unknown.size > 0) {
    throw new Abort(`unsupported merge state records: ${[...unknown].sort().join(", ")}`, {
      hint: "see https://mercurial-scm.org/wiki/MergeStateRecords for more information",
    });
  }
  return state;
}

/**
 * Reads both files, empty where missing. The older one wins if it says something that the newer
 * does not, since then an old program wrote last; the result then has no `other`.
 */
export function decodeMergeState(
  old: ByteString,
  current: ByteString,
): { state: MergeStateData; origin: MergeStateOrigin } {
  const records = [...splitRecords(current)];
  const lines = old.split("\n").slice(0, -1);
  const implied = new Set(oldLines(records));
  if (lines.every((line) => implied.has(line))) {
    return { state: decodeRecords(records, "state2"), origin: current ? "current" : "none" };
  }
  const upgraded = lines.map((line, index): StateRecord =>
    index === 0 ? ["L", line] : ["F", line.split("\0").toSpliced(-1, 0, "").join("\0")]
  );
  return { state: decodeRecords(upgraded, "state"), origin: current ? "old-differs" : "old-only" };
}

function encodeConflict(path: ByteString, conflict: Conflict): StateRecord {
  const head = [path, conflictStatus(conflict)];
  if (conflict.kind === "path") {
    return ["P", [...head, conflict.renamedTo, conflict.side].join("\0")];
  }
  const { localKey, localPath, basePath, baseFileNode, otherPath, otherFileNode } = conflict;
  const fields = [localKey, localPath, basePath, baseFileNode, otherPath, otherFileNode];
  const deleted = localKey === NULL_NODE || otherFileNode === NULL_NODE;
  return [deleted ? "C" : "F", [...head, ...fields, conflict.localFlags].join("\0")];
}

export function encodeMergeState(state: MergeStateData): { old: ByteString; current: ByteString } {
  const records: StateRecord[] = [["L", state.local ?? NULL_NODE], ["O", state.other ?? NULL_NODE]];
  for (const [path, conflict] of state.conflicts) records.push(encodeConflict(path, conflict));
  for (const path of [...state.extras.keys()].sort()) {
    const values = [...state.extras.get(path)!].flat();
    if (values.length > 0) records.push(["f", [path, ...values].join("\0")]);
  }
  if (state.labels) records.push(["l", state.labels.join("\0")]);
  return {
    old: oldLines(records).map((line) => `${line}\n`).join(""),
    current: records.map(frame).join(""),
  };
}
