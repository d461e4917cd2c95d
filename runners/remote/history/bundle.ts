/** Reads the bundles that a server answers with. */
import { encodeCapabilities } from "../../reference/formats/bundle2/capabilities.ts";
import type { PartHeader } from "../../reference/formats/bundle2/part_header.ts";
import { BundleReader, type IncomingPart } from "../../reference/formats/bundle2/reader.ts";
import { type ByteString, NO_BYTES } from "../../reference/formats/bytes.ts";
import { isChangegroupVersion } from "../../reference/formats/changegroup.ts";
import type { Node } from "../../reference/formats/node.ts";
import { percentEncode } from "../../reference/formats/strings.ts";
import type { Answer } from "../answer.ts";
import { demand, quote, Refusal } from "../findings.ts";
import { takeChangegroup } from "./changegroup.ts";
import type { Store } from "./store.ts";

export interface Part extends PartHeader {
  /** Empty for a changegroup, which has gone into the store. */
  readonly payload: Uint8Array;
}

export interface Bundle {
  readonly changesets: readonly Node[];
  /** None, if it was a bare changegroup. */
  readonly parts: readonly Part[];
}

/** Beyond these, a bundle is not large but endless. The first is for messages and unknown parts. */
const LARGEST_ASIDE = 1024 * 1024;
const MOST_PARTS = 10_000;

/** The parts that a client with our capabilities can take, and the parameters it knows of each. */
const KNOWN_PARTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["changegroup", ["version", "nbchanges", "treemanifest", "targetphase"]],
  ["bookmarks", []],
  ["cache:rev-branch-cache", []],
  ["hgtagsfnodes", []],
  ["listkeys", ["namespace"]],
  ["obsmarkers", []],
  ["output", []],
  ["phase-heads", []],
  ["stream2", ["requirements", "filecount", "bytecount"]],
  ["reply:changegroup", ["return", "in-reply-to"]],
  ["reply:pushkey", ["return", "in-reply-to"]],
  ["error:abort", ["message", "hint"]],
  ["error:pushkey", ["namespace", "key", "new", "old", "ret", "in-reply-to"]],
  ["error:pushraced", ["message"]],
  ["error:unsupportedcontent", ["parttype", "params"]],
]);

/** What we can read in the answer to a push. */
export const REPLY_CAPABILITIES: ByteString = encodeCapabilities(
  new Map([["HG20", []], ["error", ["abort", "unsupportedcontent", "pushraced", "pushkey"]]]),
);

/** The `bundlecaps` argument that asks for a bundle2. It names nothing that writes. */
export function bundlecaps(versions: readonly string[] = ["01", "02", "03"]): ByteString {
  const capabilities = new Map([
    ["HG20", []],
    ["bookmarks", []],
    ["changegroup", [...versions]],
    ["error", ["abort"]],
    ["hgtagsfnodes", []],
    ["listkeys", []],
    ["obsmarkers", ["V0", "V1"]],
    ["phases", ["heads"]],
    ["stream", ["v2"]],
  ]);
  return `HG20,bundle2=${percentEncode(encodeCapabilities(capabilities))}`;
}

export function readBareChangegroup(answer: Answer, store: Store): Bundle {
  const first = answer.content.view(60);
  // As a length, four letters would be a changeset of more than 500 MB.
  demand(first.length > 0 && first[0] < 0x20, `not a bare changegroup: ${quote(first)}`);
  answer.content.unread(first.length);
  const changesets = takeChangegroup(answer.content, "01", store);
  answer.finish();
  return { changesets, parts: [] };
}

/** Error parts are among the result's; see `refuseOnError`. */
export function readBundle2(answer: Answer, store: Store): Bundle {
  const magic = answer.content.text(4);
  demand(magic === "HG20", `not a bundle2: it starts with ${quote(magic)}`);
  const parts: Part[] = [];
  let changesets: Node[] = [];
  const take = (part: IncomingPart): void => {
    checkKnown(part);
    const isHistory = part.type === "changegroup";
    if (isHistory) changesets = changesets.concat(takeChangegroupPart(part, store));
    const mayGrow = KNOWN_PARTS.has(part.type) && part.type !== "output";
    const payload = isHistory
      ? NO_BYTES
      : part.payload.takeUpTo(mayGrow ? Infinity : LARGEST_ASIDE);
    demand(part.payload.atEnd(), `the part ${quote(part.type)} passed ${LARGEST_ASIDE} bytes`);
    demand(parts.push({ ...part, payload }) <= MOST_PARTS, `the bundle passed ${MOST_PARTS} parts`);
  };
  const interrupt = (part: IncomingPart): void => {
    take(part);
    refuseOnError(parts.slice(-1));
  };
  for (const part of new BundleReader(answer.content).parts(interrupt)) take(part);
  answer.finish();
  return { changesets, parts };
}

export function errorIn(parts: readonly Part[]): Part | undefined {
  return parts.find(({ type }) => type.startsWith("error:"));
}

export function refuseOnError(parts: readonly Part[]): void {
  const error = errorIn(parts);
  if (!error) return;
  const message = quote(error.parameters.get("message") ?? "");
  throw new Refusal(`the server refuses with ${quote(error.type)}: ${message}`);
}

function checkKnown({ type, mandatory, mandatoryKeys }: PartHeader): void {
  if (!mandatory) return;
  const known = KNOWN_PARTS.get(type);
  demand(known, `the mandatory part ${quote(type)} is not one that the client offered to read`);
  const stranger = [...mandatoryKeys].find((key) => !known.includes(key));
  demand(stranger === undefined, `${type} has the mandatory parameter ${quote(stranger ?? "")}`);
}

function takeChangegroupPart({ parameters, payload }: IncomingPart, store: Store): Node[] {
  const version = parameters.get("version") ?? "01";
  demand(isChangegroupVersion(version), `the changegroup has the version ${quote(version)}`);
  store.needsVersion3 ||= parameters.has("treemanifest");
  const changesets = takeChangegroup(payload, version, store);
  demand(payload.atEnd(), "bytes follow the changegroup in its part");
  const count = parameters.get("nbchanges") ?? String(changesets.length);
  demand(
    count === String(changesets.length),
    `nbchanges is ${quote(count)}, but the part has ${changesets.length} changesets`,
  );
  return changesets;
}
