/**
 * `.hg/graftstate`: a line with the version, then a CBOR map whose keys and texts are byte strings.
 * An older form lists only the remaining changesets, one a line.
 */
import { type ByteString, fromHex, toBytes, toByteString, toHex } from "./bytes.ts";
import { type CborKey, cborMap, cborText, type CborValue, decodeCbor } from "./cbor.ts";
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
  const values = cborMap({
    nodes: state.remaining,
    newnodes: state.created?.map((node) => toByteString(fromHex(node))),
    user: state.user || undefined,
    date: state.date || undefined,
    base: state.base || undefined,
    log: state.log || undefined,
    no_commit: state.noCommit || undefined,
  });
  return toBytes(`1\n${cborText(values)}`);
}

function decodeValues(bytes: Uint8Array): ReadonlyMap<CborKey, CborValue> {
  const text = toByteString(bytes);
  const version = /^\d{1,9}\n/.exec(text);
  if (!version) return cborMap({ nodes: splitLines(text) });
  try {
    const [values] = decodeCbor(bytes.subarray(version[0].length));
    if (values instanceof Map) return values;
  } catch (error) {
    throw error instanceof Abort ? damaged(error.message) : error;
  }
  throw damaged("no CBOR map follows the version line");
}

export function decodeGraftState(bytes: Uint8Array): GraftState {
  const values = decodeValues(bytes);
  const text = (key: string): ByteString => {
    const value = values.get(key);
    return typeof value === "string" ? value : "";
  };
  const nodes = (key: string, read: (stored: ByteString) => Node): Node[] => {
    const list = values.get(key);
    const found = Array.isArray(list) &&
      list.map((item) => typeof item === "string" ? read(item) : "");
    if (found && found.every(isNode)) return found;
    throw damaged(`'${key}' is not a list of changeset ids`);
  };
  return {
    remaining: nodes("nodes", (hex) => hex),
    created: values.has("newnodes") ? nodes("newnodes", (raw) => toHex(toBytes(raw))) : undefined,
    user: text("user"),
    date: text("date"),
    base: text("base"),
    log: values.get("log") === true,
    noCommit: values.get("no_commit") === true,
  };
}
