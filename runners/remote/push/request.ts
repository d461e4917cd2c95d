/** Packs a fixture as an `unbundle` request, and reads what the server says to it. */
import { BundleWriter } from "../../reference/formats/bundle2/writer.ts";
import { bundle1Chunks, type Bundle1Header } from "../../reference/formats/bundle_file.ts";
import { toByteString } from "../../reference/formats/bytes.ts";
import type { ChangegroupVersion } from "../../reference/formats/changegroup.ts";
import { collect } from "../../reference/formats/stream_reader.ts";
import { encodeExpectedHeads } from "../../reference/formats/wire/expected_heads.ts";
import { openAnswer } from "../answer.ts";
import { demand, quote, Refusal } from "../findings.ts";
import { errorIn, readBundle2, REPLY_CAPABILITIES } from "../history/bundle.ts";
import { call, type Peer } from "../peer.ts";
import { entryOf, type PushOrder } from "../probe/order.ts";
import type { Session } from "../session.ts";
import type { Exchange, WireRequest } from "../transport/transport.ts";
import type { Fixture } from "./fixture.ts";
import type { PartGround, PartRecipe } from "./parts.ts";

export interface Packed {
  readonly request: WireRequest & { readonly data: Uint8Array };
  /** The ids of the parts that must get a reply, with its type. Undefined for bundle1. */
  readonly replies?: ReadonlyMap<number, string>;
}

export type Verdict =
  | { readonly accepted: true; readonly result: number }
  | { readonly accepted: false; readonly error?: string };

const BUNDLE1: readonly string[] = ["HG10GZ", "HG10BZ", "HG10UN"];

/** `bundle1` is the type that a client would choose: over SSH, a changegroup without a header. */
function bundle1Header(format: string, peer: Peer): Bundle1Header {
  if (format === "bundle1") {
    const usual = BUNDLE1.find((type) => peer.advertises(`unbundle=${type}`));
    return (peer.transport.kind === "http" && usual || "") as Bundle1Header;
  }
  peer.needs(`unbundle=${format}`);
  return format as Bundle1Header;
}

export function pack(
  fixture: Fixture,
  order: PushOrder,
  parts: readonly PartRecipe[],
  ground: PartGround,
  session: Session,
): Packed {
  const { peer } = session;
  peer.needs("unbundle");
  const isModern = peer.advertises("bundle2") || parts.length > 0 || order.version !== undefined;
  const { format = isModern ? "HG20" : "bundle1" } = order;
  const isBundle2 = format.startsWith("HG20");
  const { heads: kind = isBundle2 ? "force" : "listed" } = order;
  const [expected, hashed] = entryOf(
    {
      "force": ["force", false],
      "listed": [ground.heads, false],
      "hashed": [ground.heads, true],
      "stale": [[ground.inner], false],
      "stale-hashed": [[ground.inner], true],
    } as const,
    kind,
    "kind of heads",
  );
  if (hashed) peer.needs("unbundlehash");
  const request = call("unbundle", { heads: encodeExpectedHeads(expected, hashed) });
  if (!isBundle2) {
    session.checkBundle1("unbundle");
    const header = bundle1Header(format, peer);
    const data = collect(bundle1Chunks([fixture.changegroup("01")], header));
    return { request: { ...request, data } };
  }

  const { version = peer.advertises("bundle2:changegroup=02") ? "02" : "01" } = order;
  peer.needs("bundle2");
  if (order.version) peer.needs(`bundle2:changegroup=${version}`);
  for (const need of parts.flatMap(({ needs = [] }) => needs)) peer.needs(need);
  const bundle = new BundleWriter();
  bundle.setCompression(entryOf({ HG20: "UN", HG20GZ: "GZ" } as const, format, "format"));
  bundle.addPart("replycaps", { data: REPLY_CAPABILITIES });
  for (const part of parts) if (part.isCheck) part.add(bundle, ground);
  if (fixture.changesets.length > 0) {
    bundle.addPart("changegroup", { data: fixture.changegroup(version as ChangegroupVersion) })
      .addParameter("version", version);
  }
  for (const part of parts) if (!part.isCheck) part.add(bundle, ground);
  const answered = bundle.parts.filter(({ type }) => type === "changegroup" || type === "pushkey");
  return {
    request: { ...request, data: collect(bundle.chunks()) },
    replies: new Map(answered.map(({ id, type }) => [id, `reply:${type}`])),
  };
}

/** A refusal by a gateway, or for want of rights, says nothing of the push, and is thrown. */
export function readVerdict(exchange: Exchange, { replies }: Packed, session: Session): Verdict {
  let answer;
  try {
    answer = openAnswer(exchange, session.peer.room);
  } catch (error) {
    const isServers = [undefined, 200, 400, 409, 422, 500].includes(exchange.status);
    if (error instanceof Refusal && isServers) return { accepted: false };
    throw error;
  }
  const [first] = answer.content.view(1);
  answer.content.unread(first === undefined ? 0 : 1);
  if (!replies || first !== "H".charCodeAt(0)) {
    const text = toByteString(answer.content.rest(session.peer.room));
    const result = Number(/^(-?\d+)\n/.exec(text)?.[1]);
    demand(!Number.isNaN(result), `not a result on a line of its own: ${quote(text)}`);
    demand(!replies || result === 0, `a bundle2 gets the answer ${quote(text)}, not a bundle2`);
    return result === 0 ? { accepted: false } : { accepted: true, result };
  }
  const { parts } = readBundle2(answer, session.store);
  const error = errorIn(parts);
  if (error) return { accepted: false, error: error.type.replace(/[^!-~]/g, "?") };
  let result = 1;
  for (const [id, type] of replies) {
    const reply = parts.find((part) =>
      part.type === type && part.parameters.get("in-reply-to") === String(id)
    );
    const value = reply?.parameters.get("return") ?? "";
    demand(/^-?[1-9]\d*$/.test(value), `no ${type} reports the success of part ${id}`);
    if (type === "reply:changegroup") result = Number(value);
  }
  return { accepted: true, result };
}
