import { TargetError } from "../../harness/errors.ts";
import type { RunningTarget, Target, TargetPlace } from "../../harness/target.ts";
import { resolveAccess, SECRET_VARIABLES } from "./access/access.ts";
import { parseAddress } from "./access/address.ts";
import type { Secrets } from "./access/secrets.ts";
import { contact } from "./contact.ts";
import { DEFAULTS, type ValidateOptions } from "./options.ts";
import { serveProbe } from "./probe/channel.ts";
import { type Outcome, runStep } from "./probe/step.ts";
import { provision } from "./provision.ts";
import { Pusher } from "./push/pusher.ts";
import { Session } from "./session.ts";

interface Repository {
  readonly session: Session;
  readonly pusher: Pusher;
}

/** A server as the target of a run. Cases reach it through `probe`, one case at a time. */
export class RemoteTarget implements Target {
  /** What the user should know, though it is no failure. */
  readonly notes: Set<string> = new Set();
  /** By the file name of a case, what each of its calls of `probe` came to. */
  readonly outcomes: Map<string, Outcome[]> = new Map();
  readonly #options: ValidateOptions;
  readonly #secrets: Secrets;
  #repository: Repository | undefined;

  /** `giveUp` takes an error after which the run cannot go on. */
  constructor(
    options: ValidateOptions,
    secrets: Secrets,
    readonly giveUp: (error: unknown) => void,
  ) {
    this.#options = options;
    this.#secrets = secrets;
  }

  get #allowPush(): boolean {
    return this.#options.allowPush === true || this.#options.provision !== undefined;
  }

  async start(place: TargetPlace): Promise<RunningTarget> {
    await using cleanup = new AsyncDisposableStack();
    cleanup.defer(() => this.#close());
    const repository = await this.#open(place).catch((error) => {
      if (!place.signal?.aborted) throw error;
    });
    // An interrupted run starts no case.
    if (!repository) return { info: { name: "none", version: "unknown" } };
    const { session } = repository;
    const { kind } = session.peer.transport;
    cleanup.defer(await serveProbe(place, (name, words) => this.#probe(name, words, place)));
    const running = cleanup.move();
    return {
      info: { name: session.access.url.href, version: "unknown" },
      env: Object.fromEntries(SECRET_VARIABLES.map((name) => [name, ""])),
      features: { "server": true, [`server-${kind}`]: true, "allow-push": this.#allowPush },
      stop: () => running.disposeAsync(),
    };
  }

  async #probe(name: string, words: readonly string[], place: TargetPlace): Promise<Outcome> {
    const { only = [], level = "may", provision } = this.#options;
    let outcome: Outcome;
    try {
      const isNextCase = this.outcomes.size > 0 && !this.outcomes.has(name);
      if (isNextCase && provision !== undefined) await this.#open(place);
      const { session, pusher } = this.#repository!;
      outcome = await runStep(words, session, pusher, only.length > 0 || level !== "may");
    } catch (error) {
      this.giveUp(error);
      outcome = { line: "the run cannot go on", exitCode: 255, explain: () => undefined };
    }
    this.outcomes.set(name, [...this.outcomes.get(name) ?? [], outcome]);
    // What a passing step prints is the case's own text, which a short password must not garble.
    if (outcome.exitCode === 0) return outcome;
    const [, label = "", said] = /^(skipped: )?(.*)$/s.exec(outcome.line)!;
    return { ...outcome, line: label + this.#secrets.redact(said) };
  }

  async #open({ scratch }: TargetPlace): Promise<Repository> {
    const options = this.#options;
    const { timeoutSeconds = DEFAULTS.timeoutSeconds, maxBytes = DEFAULTS.maxBytes } = options;
    const earlier = this.#repository?.session.peer.transport.kind;
    await this.#close();
    const url = options.provision === undefined ? options.url! : await provision(
      options.provision,
      scratch,
      { timeoutSeconds, signal: options.signal },
    );
    const access = resolveAccess(parseAddress(url), options, this.#secrets);
    const session = new Session(
      access,
      await contact(access),
      { maxBytes, allowPush: this.#allowPush },
      (message) => this.notes.add(message),
    );
    const pusher = new Pusher(session, {
      allowForeignHistory: options.allowForeignHistory ?? false,
      largeSize: options.pushBytes ?? DEFAULTS.pushBytes,
    });
    this.#repository = { session, pusher };
    if (earlier !== undefined && earlier !== session.peer.transport.kind) {
      throw new TargetError("the --provision command prints both HTTP and SSH URLs");
    }
    if (this.#allowPush) await pusher.checkDisposable();
    await session.remark();
    return this.#repository;
  }

  async #close(): Promise<void> {
    await this.#repository?.session.peer.transport.close();
  }
}
