import { InputError } from "../../../harness/errors.ts";
import { encodeUtf8 } from "../../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { demand, judging, needs, Prerequisite, Skip, Violation } from "../findings.ts";
import { call, Peer } from "../peer.ts";
import { entryOf, type Order, type PushOrder } from "../probe/order.ts";
import type { Session } from "../session.ts";
import type { Exchange } from "../transport/transport.ts";
import { checkContents, type Contents, contentsOf } from "./contents.ts";
import { Fixture, FIXTURE_USER } from "./fixture.ts";
import { type PartGround, PARTS } from "./parts.ts";
import { RECIPES } from "./recipes.ts";
import { pack, type Packed, readVerdict, type Verdict } from "./request.ts";

export interface PushSettings {
  readonly allowForeignHistory: boolean;
  readonly largeSize: number;
}

type Show = (exchange: Exchange) => void;

/** A push that is ready to be sent. */
interface Plan {
  readonly packed: Packed;
  readonly changesets: readonly Node[];
  /** The contents if it is accepted, and the changesets whose phase is left open. */
  readonly after: Contents;
  readonly unsettled: ReadonlySet<Node>;
}

const PLAIN: PushOrder = { parts: [] };

/** Pushes fixtures to one repository, and holds what the server says against what it has done. */
export class Pusher {
  readonly mark: string = `hgconform-${crypto.randomUUID().slice(0, 8)}`;
  readonly #session: Session;
  readonly #settings: PushSettings;
  /** Until a push has been accepted, a refusal proves nothing. */
  readonly #seed = new Prerequisite("no push is accepted", () => this.#pushSeed());
  #top: Node = NULL_NODE;
  #side: Node | undefined;
  #inner: Node = NULL_NODE;
  #count = 0;

  constructor(session: Session, settings: PushSettings) {
    this.#session = session;
    this.#settings = settings;
  }

  /** Throws `InputError` unless the repository is empty or holds only fixtures. */
  async checkDisposable(): Promise<void> {
    if (this.#settings.allowForeignHistory) return;
    const history = await (await this.#session.state()).history.peek();
    if (history?.changesets.every(({ user }) => user === FIXTURE_USER) === false) {
      throw new InputError(
        `${this.#session.access.url} has history that hgconform did not push, and pushed fixtures ` +
          "stay for good; use an empty repository, or add --allow-foreign-history",
      );
    }
  }

  /** Gives the reading checks a history. A failure waits for the check of the first push. */
  async seed(): Promise<void> {
    if (this.#session.peer.limits.allowPush) await this.#seed.peek();
  }

  async firstPushed(): Promise<Node> {
    await this.#seed.get();
    return this.#inner;
  }

  async lastPushed(): Promise<Node> {
    await this.#seed.get();
    return this.#top;
  }

  async push({ operands: [name], push, manner }: Order, show: Show): Promise<string> {
    if (name === "seed") {
      return await this.#seed.judge().catch((error) => {
        if (error instanceof Skip) this.#session.note(`nothing was pushed: ${error.message}`);
        throw error;
      });
    }
    await this.#seed.get();
    needs(name !== "merge" || this.#side, "no second head was accepted");
    const before = await contentsOf(this.#session);
    const plan = await this.#plan(name, push, before);
    const exchange = await this.#session.peer.send({ ...plan.packed.request, ...manner });
    show(exchange);
    const verdict = await this.#settle(exchange, plan, before);
    if (!verdict.accepted) {
      if (!plan.packed.replies) this.#session.learnOfBundle2(exchange);
      return `refused${verdict.error ? ` with ${verdict.error}` : ""}, and nothing changed`;
    }
    if (name === "new-head") this.#side = plan.changesets.at(-1);
    else this.#top = plan.changesets.at(-1) ?? this.#top;
    const isDraft = (await contentsOf(this.#session)).drafts.has(this.#top);
    const phase = push.showsPhase ? ` as ${isDraft ? "a draft" : "public"}` : "";
    return `accepted${phase}${push.showsResult ? ` with ${verdict.result}` : ""}, and in effect`;
  }

  /** Two pushes at once, on two connections, that both expect the present heads. */
  async race(show: Show): Promise<string> {
    await this.#seed.get();
    const session = this.#session, { peer } = session;
    const before = await contentsOf(session), order = { ...PLAIN, parts: ["heads"] };
    const plans = [
      await this.#plan("child", order, before),
      await this.#plan("child", order, before),
    ];
    const rival = new Peer(session.contact.another(), peer.capabilities, peer.limits);
    let exchanges: Exchange[];
    try {
      // Its connection is made beforehand, so that the pushes really meet.
      await rival.send(call("capabilities"));
      exchanges = await Promise.all(
        [peer, rival].map((one, at) => one.send(plans[at].packed.request)),
      );
    } finally {
      await rival.transport.close();
    }
    const winners: number[] = [];
    for (const [at, exchange] of exchanges.entries()) {
      show(exchange);
      const verdict = await judging(
        exchange,
        () => readVerdict(exchange, plans[at].packed, session),
      );
      if (verdict.accepted) winners.push(at);
    }
    if (winners.length !== 1) {
      await session.refresh();
      throw new Violation(`${winners.length} of the 2 pushes were accepted`);
    }
    const [winner] = winners;
    await this.#settle(exchanges[winner], plans[winner], before);
    this.#top = plans[winner].changesets[0];
    return "one accepted and in effect, one refused";
  }

  async #pushSeed(): Promise<string> {
    const session = this.#session, { peer } = session;
    // If the history cannot be had, the clone's check says so, and nothing may be pushed.
    if (!await (await session.state()).history.peek()) throw new Skip("the history is unknown");
    await this.checkDisposable();
    const before = await contentsOf(session), history = await session.history();
    needs(!session.store.needsVersion3, "the fixtures have no tree manifests");
    this.#top = history.heads.findLast((head) => history.get(head)?.user === FIXTURE_USER) ??
      NULL_NODE;
    const plan = await this.#plan("seed", PLAIN, before);
    const exchange = await peer.send(plan.packed.request);
    const { accepted } = await this.#settle(exchange, plan, before);
    await judging(exchange, () => demand(accepted, "the server refuses a valid push"));
    [this.#inner, this.#top] = [plan.changesets[0], plan.changesets.at(-1)!];
    if (peer.advertises("pushkey")) {
      // These only vary the repository. Whether pushkey works has checks of its own.
      const key = `${this.mark} at 50%`;
      await peer.send(call("pushkey", { namespace: "bookmarks", key, old: "", new: this.#top }));
      await peer.send(
        call("pushkey", { namespace: "phases", key: this.#inner, old: "1", new: "0" }),
      );
      await session.refresh();
    }
    return "accepted, and in effect";
  }

  async #plan(name: string, order: PushOrder, before: Contents): Promise<Plan> {
    const session = this.#session, top = this.#top;
    const recipe = entryOf(RECIPES, name, "fixture");
    const parts = order.parts.map((part) => entryOf(PARTS, part, "part"));
    const fixture = new Fixture(session.store);
    const base = { ...this.#settings, top, side: this.#side!, inner: this.#inner, mark: this.mark };
    recipe.build(fixture, base);
    const { changesets } = fixture;
    const ground: PartGround = {
      ...base,
      heads: await session.heads(),
      pushed: changesets.at(-1) ?? top,
      topPhase: Number(before.drafts.has(top)),
      newMark: encodeUtf8(`${this.mark} n\u00ba ${++this.#count}`),
    };
    const packed = pack(fixture, order, parts, ground, session);
    const data = recipe.spoil?.(packed.request.data) ?? packed.request.data;
    const effects = new Set(parts.map(({ effect }) => effect));
    const line = (await session.history()).ancestors([top, ground.side]).union(new Set(changesets));
    const published = (await session.history()).ancestors([top]).union(new Set(changesets));
    return {
      packed: { ...packed, request: { ...packed.request, data } },
      changesets,
      after: {
        changesets: before.changesets.union(new Set(changesets)),
        bookmarks: effects.has("marked")
          ? new Map([...before.bookmarks, [ground.newMark, ground.pushed]])
          : before.bookmarks,
        drafts: before.drafts.difference(published),
      },
      unsettled: effects.has("public") ? new Set() : line,
    };
  }

  /** Whatever it finds, the session knows the repository's new state afterwards. */
  #settle(exchange: Exchange, plan: Plan, before: Contents): Promise<Verdict> {
    const session = this.#session;
    return judging(exchange, async () => {
      let verdict: Verdict;
      try {
        verdict = readVerdict(exchange, plan.packed, session);
      } catch (error) {
        await session.refresh();
        throw error;
      }
      if (!verdict.accepted) await checkContents(session, before, "the push was refused");
      else await checkContents(session, plan.after, "the push was accepted", plan.unsettled);
      return verdict;
    });
  }
}
