/** The commands that send history as a bundle. */
import { decodeBookmarks, decodePhaseHeads } from "../../reference/formats/bundle2/payloads.ts";
import { toHex } from "../../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { percentDecode } from "../../reference/formats/strings.ts";
import { agree, demand, demandSame, quote } from "../findings.ts";
import type { Part } from "../history/bundle.ts";
import { asksForBundle2, readFetched } from "../history/fetch.ts";
import { pairsOf } from "../history/survey.ts";
import { tagFileNode } from "../history/tags.ts";
import type { Session } from "../session.ts";
import type { Arguments } from "../transport/transport.ts";
import { checkKeysPart } from "./names.ts";
import { listIn, type StreamOracle } from "./oracle.ts";
import { checkStream2 } from "./streams.ts";

const isSet = (args: Arguments, name: string): boolean => !["", "0"].includes(args.get(name) ?? "");

async function headsIn(args: Arguments, session: Session): Promise<Node[]> {
  return args.get("heads") ? listIn(args, "heads") : await session.heads();
}

/** The changesets that a getbundle asks for. */
async function outgoing(args: Arguments, session: Session): Promise<Set<Node>> {
  if (args.get("cg") === "0") return new Set();
  const common = listIn(args, "common"), heads = await headsIn(args, session);
  if (heads.every((head) => head === NULL_NODE || common.includes(head))) return new Set();
  const history = await (args.get("heads") ? session.history() : session.wholeHistory());
  return history.ancestors(heads).difference(history.ancestors(common));
}

/** Whether the answer to a getbundle holds next to nothing, however large the repository is. */
export async function asksForNothing(args: Arguments, session: Session): Promise<boolean> {
  const growing = ["bookmarks", "listkeys", "obsmarkers", "phases", "stream"];
  return !growing.some((name) => isSet(args, name)) && (await outgoing(args, session)).size === 0;
}

export const getbundle: StreamOracle = async (exchange, session) => {
  const { args } = exchange.request;
  const { changesets, parts } = readFetched(exchange, session.peer, session.store);
  demandSame("changesets", changesets, await outgoing(args, session));
  const contents: string[] = [];
  for (const { type, argument, check } of EXTRAS) {
    const found = parts.filter((part) => part.type === type);
    if (isSet(args, argument)) contents.push(await check(found, args, session));
    else demand(found.length === 0, `the part ${type} comes unasked`);
  }
  const offered = /changegroup=([\d,]+)/.exec(percentDecode(args.get("bundlecaps") ?? ""))?.[1];
  for (const part of parts) {
    if (part.type === "hgtagsfnodes") await checkTagNodes(part, session);
    if (part.type !== "changegroup") continue;
    const version = part.parameters.get("version") ?? "01";
    demand(offered?.includes(version), `the changegroup has version ${version}, not ${offered}`);
  }
  const format = asksForBundle2(exchange.request) ? "a bundle2" : "a changegroup";
  const history = args.get("cg") === "0" ? [] : ["the changesets asked for"];
  return `${format} with ${[...history, ...contents].join(", ") || "no changesets"}`;
};

interface Extra {
  readonly type: string;
  readonly argument: string;
  check(parts: readonly Part[], args: Arguments, session: Session): Promise<string>;
}

/** The parts that come if, and only if, an argument asks for them. */
const EXTRAS: readonly Extra[] = [
  { type: "stream2", argument: "stream", check: checkStream2 },
  { type: "bookmarks", argument: "bookmarks", check: checkBookmarks },
  { type: "listkeys", argument: "listkeys", check: checkListkeys },
  { type: "phase-heads", argument: "phases", check: checkPhases },
  { type: "obsmarkers", argument: "obsmarkers", check: checkMarkers },
];

async function checkBookmarks(
  parts: readonly Part[],
  _: Arguments,
  session: Session,
): Promise<string> {
  const sent = parts.flatMap(({ payload }) => decodeBookmarks(payload))
    .map(({ name, node }) => `${name} ${node}`);
  demandSame("bookmarks, against listkeys", sent, pairsOf(await session.keys("bookmarks")));
  return "the bookmarks";
}

async function checkListkeys(
  parts: readonly Part[],
  args: Arguments,
  session: Session,
): Promise<string> {
  const namespaces = parts.map(({ parameters }) => parameters.get("namespace") ?? "");
  const absent = listIn(args, "listkeys", ",").find((name) => !namespaces.includes(name));
  demand(absent === undefined, `no listkeys part has the namespace ${absent}`);
  for (const [index, { payload }] of parts.entries()) {
    await checkKeysPart(payload, namespaces[index], session);
  }
  return "the keys of each namespace";
}

async function checkPhases(
  parts: readonly Part[],
  args: Arguments,
  session: Session,
): Promise<string> {
  demand(parts.length === 1, `${parts.length} phase-heads parts, where one was asked for`);
  const byPhase = decodePhaseHeads(parts[0].payload);
  const isHidden = [...byPhase].some(([phase, nodes]) => phase > 1 && nodes.length > 0);
  demand(!isHidden, "phase-heads names changesets that are neither public nor drafts");
  const history = await session.wholeHistory();
  const stranger = [...byPhase.values()].flat().find((node) =>
    node !== NULL_NODE && !history.has(node)
  );
  agree(stranger === undefined, `phase-heads names ${stranger}, which is not in the history`);
  const asked = history.ancestors(await headsIn(args, session));
  demandSame(
    "public changesets, against listkeys",
    history.ancestors(byPhase.get(0)!).intersection(asked),
    asked.difference(await session.drafts()),
  );
  return "the phases";
}

/** A version byte, then markers that each say how long they are. */
function checkMarkers(parts: readonly Part[]): Promise<string> {
  for (const { payload } of parts) {
    const view = new DataView(payload.buffer, payload.byteOffset, payload.length);
    const version = payload[0];
    demand(version === 0 || version === 1, `the markers have the version ${version}`);
    let at = 1;
    while (at + 26 <= payload.length) {
      const size = version === 1
        ? view.getUint32(at)
        : 26 + 20 * payload[at] + view.getUint32(at + 1);
      demand(size >= 26, `a marker has the size ${size}`);
      at += size;
    }
    demand(at === payload.length, "the last marker is cut short");
  }
  return Promise.resolve("any markers");
}

/** Clients put these into a cache unchecked, so a wrong one gives them wrong tags. */
async function checkTagNodes({ payload }: Part, session: Session): Promise<void> {
  demand(payload.length % 40 === 0, `hgtagsfnodes has ${payload.length} bytes`);
  const history = await session.history();
  for (let at = 0; at < payload.length; at += 40) {
    const [changeset, file] = [toHex(payload, at, at + 20), toHex(payload, at + 20, at + 40)];
    if (!history.has(changeset)) continue;
    const wanted = tagFileNode(changeset, history, session.store) ?? NULL_NODE;
    demand(file === wanted, `hgtagsfnodes gives ${changeset} the .hgtags ${quote(file)}`);
  }
}

/** Also `changegroup`, whose heads are all. Other ancestors of the heads may come along. */
export const changegroupsubset: StreamOracle = async (exchange, session) => {
  const { args } = exchange.request;
  const sent = new Set(readFetched(exchange, session.peer, session.store).changesets);
  const history = await (args.has("heads") ? session.history() : session.wholeHistory());
  const bases = [...listIn(args, "bases"), ...listIn(args, "roots")];
  const reach = history.ancestors(await headsIn(args, session));
  const range = history.descendants(bases).intersection(reach);
  const below = bases.filter((base) => history.has(base))
    .flatMap((base) => history.get(base).parents).filter((parent) => !range.has(parent));
  const allowed = reach.difference(history.ancestors(below));
  demandSame("changesets", sent, range.union(sent.intersection(allowed)));
  return "a changegroup with the changesets asked for";
};
