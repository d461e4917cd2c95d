/** The arguments of the `getbundle` command. */
import type { ByteString } from "../bytes.ts";
import type { Node } from "../node.ts";
import { type Arguments, decodeNodeArgument } from "./values.ts";

/** The fields bear their names on the wire; one that is undefined is not sent. */
export interface BundleRequest {
  readonly heads?: readonly Node[];
  readonly common?: readonly Node[];
  /** `HG20` asks for a bundle2, and `bundle2=…` says which parts the client reads. */
  readonly bundlecaps?: readonly ByteString[];
  /** The pushkey namespaces to include. */
  readonly listkeys?: readonly ByteString[];
  /** Whether to include a changegroup; the default is to. */
  readonly cg?: boolean;
  readonly bookmarks?: boolean;
  readonly phases?: boolean;
  readonly stream?: boolean;
  readonly obsmarkers?: boolean;
  /** Whether the client has tried a clone bundle. */
  readonly cbattempted?: boolean;
}

type Value = BundleRequest[keyof BundleRequest];

interface ValueCodec {
  readonly separator?: string;
  decode(text: ByteString): Value;
}

const NODES: ValueCodec = { separator: " ", decode: (text) => decodeNodeArgument(text) };
const NAMES: ValueCodec = { separator: ",", decode: (text) => text.split(",") };
const FLAG: ValueCodec = { decode: (text) => text !== "" && text !== "0" };

const CODECS: Readonly<Record<keyof BundleRequest, ValueCodec>> = {
  bundlecaps: NAMES,
  common: NODES,
  heads: NODES,
  cg: FLAG,
  stream: FLAG,
  phases: FLAG,
  bookmarks: FLAG,
  listkeys: NAMES,
  cbattempted: FLAG,
  obsmarkers: FLAG,
};

export function encodeBundleRequest(request: BundleRequest): Arguments {
  const args = new Map<ByteString, ByteString>();
  for (const [name, { separator }] of Object.entries(CODECS)) {
    const value = request[name as keyof BundleRequest];
    if (value === undefined) continue;
    args.set(name, typeof value === "boolean" ? String(Number(value)) : value.join(separator));
  }
  return args;
}

export function decodeBundleRequest(
  args: Arguments,
): { request: BundleRequest; unknown: ByteString[] } {
  const request: Record<string, Value> = {};
  const unknown: ByteString[] = [];
  for (const [name, text] of args) {
    if (!Object.hasOwn(CODECS, name)) unknown.push(name);
    else request[name] = CODECS[name as keyof BundleRequest].decode(text);
  }
  return { request, unknown };
}

export function wantsBundle2(request: BundleRequest): boolean {
  return request.bundlecaps?.some((capability) => capability.startsWith("HG2")) ?? false;
}
