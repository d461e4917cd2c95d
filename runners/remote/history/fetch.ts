/** Fetches the history, in the newest way that the server advertises. */
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { decodeLookup } from "../../reference/formats/wire/values.ts";
import { openAnswer } from "../answer.ts";
import { agree, demandSame, judging, needs, Refusal, Skip, TooLarge } from "../findings.ts";
import { call, type Peer } from "../peer.ts";
import type { Exchange, WireRequest } from "../transport/transport.ts";
import {
  type Bundle,
  bundlecaps,
  readBareChangegroup,
  readBundle2,
  refuseOnError,
} from "./bundle.ts";
import { History } from "./history.ts";
import type { Store } from "./store.ts";

/** Of a history that is too large, so many of the first changesets stand in; or only the first. */
const EXCERPTS = [32, 1];

export function asksForBundle2({ args }: WireRequest): boolean {
  return /(^|,)HG2/.test(args.get("bundlecaps") ?? "");
}

/** The answer to getbundle, changegroup or changegroupsubset. */
export function readFetched(exchange: Exchange, peer: Peer, store: Store): Bundle {
  const read = asksForBundle2(exchange.request) ? readBundle2 : readBareChangegroup;
  const bundle = read(openAnswer(exchange, peer.room), store);
  refuseOnError(bundle.parts);
  return bundle;
}

/** A server may be set to serve whole clones only as streams or clone bundles. */
export function refusesFullClones(error: unknown): boolean {
  return error instanceof Refusal &&
    /pull-based clones disabled/.test(error.message + error.exchange?.stderr);
}

/** Only what `earlier` lacks is fetched. `note` hears why a history is not whole. */
export async function fetchHistory(
  peer: Peer,
  store: Store,
  heads: readonly Node[],
  earlier: History | undefined,
  note: (message: string) => void,
): Promise<History> {
  if (earlier && !earlier.whole) return earlier;
  let why: string, ends: Node[];
  try {
    await pull(peer, store, heads, earlier);
    return new History(store, heads, true);
  } catch (error) {
    if (earlier || !(error instanceof TooLarge || refusesFullClones(error))) throw error;
    const arrived = [...store.changesets.keys()];
    [why, ends] = error instanceof TooLarge
      ? [error.message, EXCERPTS.flatMap((count) => arrived.slice(0, count).slice(-1))]
      : ["the server has pull-based clones disabled", await firstChangeset(peer)];
  }
  note(`the checks that need the whole history are skipped: ${why}`);
  for (const end of new Set(ends)) {
    try {
      await pull(peer, store, [end], undefined);
      return new History(store, [end], false);
    } catch (error) {
      if (!(error instanceof TooLarge || refusesFullClones(error))) throw error;
    }
  }
  throw new Skip(`no history could be fetched: ${why}`);
}

async function firstChangeset(peer: Peer): Promise<Node[]> {
  if (!peer.advertises("lookup")) return [];
  const found = await peer.ask(call("lookup", { key: "0" }), decodeLookup);
  return "node" in found ? [found.node] : [];
}

async function pull(
  peer: Peer,
  store: Store,
  heads: readonly Node[],
  earlier: History | undefined,
): Promise<void> {
  const wanted = heads.filter((head) => head !== NULL_NODE && !earlier?.has(head));
  if (wanted.length === 0) return;
  const request = pullRequest(peer, wanted.join(" "), (earlier?.heads ?? [NULL_NODE]).join(" "));
  const exchange = await peer.send(request);
  await judging(exchange, () => {
    const sent = new Set(readFetched(exchange, peer, store).changesets);
    const absent = wanted.find((head) => !sent.has(head));
    agree(absent === undefined, `the bundle lacks the head ${absent}`);
    if (earlier || request.command === "changegroup") return;
    demandSame("changesets", sent, new History(store, heads, true).ancestors(heads));
  });
}

function pullRequest(peer: Peer, heads: string, common: string): WireRequest {
  if (peer.advertises("getbundle")) {
    const format = peer.advertises("bundle2") ? { bundlecaps: bundlecaps(), cg: "1" } : undefined;
    return call("getbundle", { heads, common, ...format });
  }
  needs(!peer.advertises("bundle2"), "the server advertises bundle2 without getbundle");
  return peer.advertises("changegroupsubset")
    ? call("changegroupsubset", { bases: NULL_NODE, heads })
    : call("changegroup", { roots: NULL_NODE });
}
