import { type ByteString, toByteString } from "../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../reference/formats/node.ts";
import type { Access } from "./access/access.ts";
import type { Contact } from "./contact.ts";
import { needs, Prerequisite } from "./findings.ts";
import { fetchHistory } from "./history/fetch.ts";
import type { History } from "./history/history.ts";
import { Store } from "./history/store.ts";
import { type Keys, type Survey, takeSurvey } from "./history/survey.ts";
import { call, Peer, type PeerLimits } from "./peer.ts";
import type { Exchange } from "./transport/transport.ts";

/** Texts that are hashed, for each byte that may be fetched. */
const WORK_PER_BYTE = 64;

type State = Survey & { readonly history: Prerequisite<History> };

/** All that is known of one repository during a validation. */
export class Session {
  readonly peer: Peer;
  readonly store: Store;
  /** The commands that have failed when sent in the plainest way. */
  readonly failing: Set<string> = new Set();
  /** Some step has reported a violation. */
  hasFailed = false;
  /** The commands that the server takes only with bundle2. */
  readonly #demandsBundle2 = new Set<string>();
  /** The changes that the repository was seen to make by itself. */
  readonly #changes = new Set<string>();
  #state: State | undefined;
  #fetched: History | undefined;

  /** `note` takes what the user should know, though it is no failure. */
  constructor(
    readonly access: Access,
    readonly contact: Contact,
    limits: PeerLimits,
    readonly note: (message: string) => void,
  ) {
    this.peer = new Peer(contact.transport, contact.capabilities, limits);
    this.store = new Store(WORK_PER_BYTE * limits.maxBytes);
    for (const message of contact.notes) note(message);
  }

  /** The latest survey. It has to be older than any answer that is held against it. */
  async state(): Promise<State> {
    return this.#state ?? await this.refresh();
  }

  async refresh(): Promise<State> {
    return await this.#adopt(await takeSurvey(this.peer));
  }

  /** Surveys again. A change that repeats exactly is servers taking turns, and excuses nothing. */
  async hasChanged(): Promise<boolean> {
    const before = (await this.state()).digest, survey = await takeSurvey(this.peer);
    const differs = survey.digest.some((part, index) =>
      part !== undefined && before[index] !== undefined && part !== before[index]
    );
    const change = JSON.stringify([before, survey.digest]);
    if (!differs) return false;
    if (this.#changes.has(change)) {
      this.note("the answers alternate between states; are there replicas that are out of step?");
      return false;
    }
    this.#changes.add(change);
    await this.#adopt(survey);
    return true;
  }

  async heads(): Promise<Node[]> {
    return await (await this.state()).heads.get();
  }

  async isEmpty(): Promise<boolean> {
    return (await this.heads())[0] === NULL_NODE;
  }

  async keys(namespace: "bookmarks" | "phases"): Promise<Keys> {
    return await (await this.state())[namespace].get();
  }

  async history(): Promise<History> {
    return await (await this.state()).history.get();
  }

  async wholeHistory(): Promise<History> {
    const history = await this.history();
    needs(history.whole, "it needs the whole history; see the warnings");
    return history;
  }

  /** The changesets that a client would take as drafts. */
  async drafts(): Promise<Set<Node>> {
    const phases = await this.keys("phases");
    if (phases.has("publishing")) return new Set();
    return (await this.history()).descendants([...phases.keys()]);
  }

  /** Whether some changesets may be obsolete, which keeps them from being branch heads. */
  async mayHaveObsolete(): Promise<boolean> {
    if (!this.peer.advertises("pushkey")) return true;
    const { status = 200, body } = await this.peer.send(
      call("listkeys", { namespace: "obsolete" }),
    );
    return status === 200 && body.length > 0;
  }

  /** Those that are public, and so cannot be obsolete. */
  async publicAmong(nodes: readonly Node[]): Promise<Node[]> {
    const roots: ByteString[] = [...(await this.keys("phases")).keys()];
    const mutable = (await this.history()).descendants(roots);
    return nodes.filter((node) => !mutable.has(node));
  }

  /** Notes what is valid, but keeps checks from being made or some clients from being served. */
  async remark(): Promise<void> {
    const { peer } = this, heads = await (await this.state()).heads.peek();
    if (heads?.[0] === NULL_NODE && !peer.limits.allowPush) {
      this.note("the repository is empty, so the checks that need history are skipped");
    }
    if (!peer.advertises("getbundle") && !peer.advertises("bundle2")) {
      this.note("the server has no getbundle, so clients fall back on the slow legacy commands");
    }
  }

  /** Throws `Skip` if a refusal says that the server wants bundle2, and it advertises that. */
  learnOfBundle2({ request: { command }, body, stderr = "" }: Exchange): void {
    const said = toByteString(body.subarray(0, 1000)) + stderr;
    if (!/bundle2 required/.test(said) || !this.peer.advertises("bundle2")) return;
    this.#demandsBundle2.add(command);
    this.note(`the server demands bundle2 for ${command}, which clients before 3.5 do not use`);
    this.checkBundle1(command);
  }

  checkBundle1(command: string): void {
    needs(!this.#demandsBundle2.has(command), "the server demands bundle2");
  }

  async #adopt(survey: Survey): Promise<State> {
    // A client goes by the handshake, so that counts until the capabilities change.
    const [before, now] = [
      await this.#state?.capabilities.peek(),
      await survey.capabilities.peek(),
    ];
    if (before && now && String([...before]) !== String([...now])) this.peer.capabilities = now;
    const fetch = async (): Promise<History> => {
      const heads = await survey.heads.judge();
      return this.#fetched = await fetchHistory(
        this.peer,
        this.store,
        heads,
        this.#fetched,
        this.note,
      );
    };
    const history = new Prerequisite("the history cannot be fetched", fetch);
    return this.#state = { ...survey, history };
  }
}
