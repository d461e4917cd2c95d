/**
 * `.hg/graftstate`: a line with the version, then a CBOR map whose keys and texts are byte strings.
 * An older form lists only the remaining changesets, one a line.
 */
import { decode, encode } from "cborg";
import { type ByteString, concatBytes, fromHex, toBytes, toByteString, toHex } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { isNode, type Node } from "./node.ts";
import { splitLines } from "./strings.ts";

/** The options that last through an interruption; texts are as typed, and empty if not given. */
export interface GraftSettings {
  readonly user: ByteString;
  readonly date: ByteString;
  readonly base: ByteString;
  readonly log: boolean;
  readonly noCommit: boolean;
}

export interface GraftState extends GraftSettings {
  /** The changeset that met a conflict, and those after it. */
  readonly remaining: readonly Node[];
  /** The changesets made so far; the older form does not know them. */
  readonly created: readonly Node[] | undefined;
}

function damaged(cause: string): Abort {
  return new Abort(`.hg/graftstate is damaged: ${cause}`, {
    kind: "storage",
    hint: "use 'hg graft --stop' to discard it",
  });
}

export function encodeGraftState(state: GraftState): Uint8Array {
  const values = {
    nodes: state.remaining.map(toBytes),
    newnodes: state.created?.map(fromHex),
    user: state.user && toBytes(state.user),
    date: state.date && toBytes(state.date),
    base: state.base && toBytes(state.base),
    log: state.log,
    no_commit: state.noCommit,
  };
  const given = Object.entries(values).filter(([, value]) => value);
  return concatBytes([toBytes("1\n"), encode(new Map(given.map(([k, v]) => [toBytes(k), v])))]);
}

function decodeValues(bytes: Uint8Array): Map<ByteString, unknown> {
  const text = toByteString(bytes);
  const version = /^\d{1,9}\n/.exec(text);
  if (!version) return new Map([["nodes", splitLines(text).map(toBytes)]]);
  try {
    const map: Map<Uint8Array, unknown> = decode(bytes.subarray(version[0].length), {
      useMaps: true,
    });
    return new Map([...map].map(([key, value]) => [toByteString(key), value]));
  } catch {
    throw damaged("no CBOR map follows the version line");
  }
}

export function decodeGraftState(bytes: Uint8Array): GraftState {
  const values = decodeValues(bytes);
  const text = (key: string): ByteString => {
    const value = values.get(key);
    return value instanceof Uint8Array ? toByteString(value) : "";
  };
  const nodes = (key: string, read: (bytes: Uint8Array) => Node): Node[] => {
    const list = values.get(key);
    const found = Array.isArray(list) &&
      list.map((item) => item instanceof Uint8Array ? read(item) : "");
    if (found && found.every(isNode)) return found;
    throw damaged(`'${key}' is not a list of changeset ids`);
  };
  return {
    remaining: nodes("nodes", toByteString),
    created: values.has("newnodes") ? nodes("newnodes", toHex) : undefined,
    user: text("user"),
    date: text("date"),
    base: text("base"),
    log: values.get("log") === true,
    noCommit: values.get("no_commit") === true,
  };
}
