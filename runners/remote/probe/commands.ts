/** Carries out an order: sends the request, and hands the answer to the command's oracle. */
import { decodeBatchAnswers, encodeBatchCalls } from "../../reference/formats/wire/batch.ts";
import { openAnswer, textOf } from "../answer.ts";
import {
  demand,
  judging,
  Mismatch,
  needs,
  quote,
  Refusal,
  Skip,
  TooLarge,
  Violation,
} from "../findings.ts";
import { asksForBundle2, readFetched, refusesFullClones } from "../history/fetch.ts";
import { asksForNothing, changegroupsubset, getbundle } from "../oracles/bundles.ts";
import {
  advertised,
  capabilities,
  clonebundles,
  handshake,
  hello,
  otherCapabilities,
} from "../oracles/capabilities.ts";
import { between, branches, branchmap, heads, known } from "../oracles/discovery.ts";
import { listkeys, lookup } from "../oracles/names.ts";
import type { StreamOracle, StringOracle } from "../oracles/oracle.ts";
import { streamOut } from "../oracles/streams.ts";
import { call, SHORT_ANSWER } from "../peer.ts";
import type { Pusher } from "../push/pusher.ts";
import { pushkey } from "../push/pushkey.ts";
import type { Session } from "../session.ts";
import { encodeForm } from "../transport/http_request.ts";
import { SshTransport } from "../transport/ssh_transport.ts";
import type { Exchange, WireRequest } from "../transport/transport.ts";
import { checkRequest } from "./conditions.ts";
import type { Order } from "./order.ts";
import { expand } from "./placeholders.ts";

export interface Probing {
  readonly order: Order;
  readonly session: Session;
  readonly pusher: Pusher;
  /** Hears of the exchange that the step is about. */
  show(exchange: Exchange): void;
}

const STRING_ORACLES: ReadonlyMap<string, StringOracle> = new Map(Object.entries({
  between,
  branches,
  branchmap,
  capabilities,
  clonebundles,
  heads,
  hello,
  known,
  listkeys,
  lookup,
}));

/** For a command without an oracle, the case itself says what the answer must be. */
const verbatim: StringOracle = (text) => Promise.resolve(quote(text));

const STREAM_ORACLES: ReadonlyMap<string, StreamOracle> = new Map(Object.entries({
  getbundle,
  changegroup: changegroupsubset,
  changegroupsubset,
  stream_out: streamOut,
}));

/** The words that are no command of the protocol, and the commands that change the repository. */
const ACTIONS: ReadonlyMap<string, (probing: Probing) => Promise<string>> = new Map(Object.entries({
  async advertised({ order, session, show }: Probing) {
    const { exchange } = session.contact;
    show(exchange);
    return await judging(exchange, () => advertised(order.operands[0], session.peer));
  },
  async clone({ session }: Probing) {
    const history = await (await session.state()).history.judge();
    needs(history.changesets.length > 0, "the repository is empty");
    needs(history.whole, "only the first changesets were fetched; see the warnings");
    return "every revision has its hash, and none is missing";
  },
  async handshake({ session, show }: Probing) {
    const { transport } = session.peer;
    needs(transport instanceof SshTransport, "only SSH has a handshake");
    show(transport.greeting!);
    return await judging(transport.greeting!, () => handshake(transport.greeting!, session));
  },
  async quit({ session, show }: Probing) {
    const exchange = await session.peer.send(call(""));
    show(exchange);
    const { breakdown, body } = exchange;
    return breakdown?.kind === "closed" && body.length === 0 ? "ended" : "not ended";
  },
  push: ({ order, pusher, show }: Probing) => pusher.push(order, show),
  race: ({ pusher, show }: Probing) => pusher.race(show),
  pushkey: async (probing: Probing) => await pushkey(await requestOf(probing), probing),
}));

export async function perform(probing: Probing): Promise<string> {
  const { order, session } = probing;
  const action = ACTIONS.get(order.command);
  if (action) return await action(probing);
  const request = await requestOf(probing);
  await checkRequest(request, session);
  let summary = "";
  for (let round = 0; round < order.repeat; round++) summary = await ask(request, probing);
  return summary;
}

async function requestOf({ order, session, pusher }: Probing): Promise<WireRequest> {
  const args = new Map<string, string>();
  for (const operand of order.operands) {
    const [name, value] = operand.split(/=(.*)/s);
    args.set(name, await expand(value, session, pusher));
  }
  const wanted = order.pieces && Math.ceil(encodeForm(args).length / order.pieces);
  const split = wanted && Math.min(wanted, session.peer.headerSize);
  return { ...order.manner, command: order.command, args, split };
}

async function ask(request: WireRequest, { order, session, show }: Probing): Promise<string> {
  const { peer } = session, { command, args } = request;
  const isEmpty = command === "getbundle" && await asksForNothing(args, session);
  const calls = [{ command: peer.nameOf("heads"), args: new Map() }, {
    command: peer.nameOf(command),
    args,
  }];
  const exchange = await peer.send(
    order.inBatch ? { ...request, ...call("batch", { cmds: encodeBatchCalls(calls) }) } : request,
    isEmpty ? SHORT_ANSWER : undefined,
  );
  show(exchange);
  try {
    return await judging(exchange, () => {
      if (order.wantsRefusal) return refusal(exchange, session);
      const stream = STREAM_ORACLES.get(command);
      if (stream) return stream(exchange, session);
      const text = textOf(exchange, peer.room);
      const oracle = order.inBatch && command === "capabilities"
        ? otherCapabilities
        : STRING_ORACLES.get(command) ?? verbatim;
      return order.inBatch ? batch(text, oracle, request, session) : oracle(text, args, session);
    });
  } catch (error) {
    if (error instanceof TooLarge && isEmpty) {
      const flood = new Mismatch(`asked for no changeset, but ${error.message}`);
      throw Object.assign(flood, { exchange });
    }
    if (refusesFullClones(error)) throw new Skip("the server has pull-based clones disabled");
    if (error instanceof Refusal && !asksForBundle2(request)) session.learnOfBundle2(exchange);
    throw error;
  }
}

/** The command went second in a batch, after `heads`, as in a client's discovery. */
async function batch(
  text: string,
  oracle: StringOracle,
  { args }: WireRequest,
  session: Session,
): Promise<string> {
  const raw = /[,=]|:(?![cose])/.exec(text);
  demand(!raw, `${quote(raw?.[0] ?? "")} at byte ${raw?.index} of the answer is not escaped`);
  const answers = decodeBatchAnswers(text);
  demand(answers.length === 2, `${answers.length} answers to a batch of 2 commands`);
  await heads(answers[0], new Map(), session);
  return await oracle(answers[1], args, session);
}

/** A gateway that has lost its server has not refused anything. */
function refusal(exchange: Exchange, session: Session): string {
  const { status = 200, request } = exchange;
  try {
    if (STREAM_ORACLES.has(request.command)) readFetched(exchange, session.peer, session.store);
    else openAnswer(exchange, session.peer.room);
  } catch (error) {
    const isProper = status === 200 || status >= 400 && status <= 501;
    if (error instanceof Refusal && isProper) return "refused";
    throw error;
  }
  throw new Violation("the server answers as if all were well, where it should refuse");
}
