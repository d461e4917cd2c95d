import type { Inbox } from "./inbox.ts";
import { type Breakdown, Broken, STREAM_COMMANDS } from "./transport.ts";

const LONGEST_TIMER = 2 ** 31 - 1;

/** A stream that is this far along and still flowing is large, not stuck. */
const LARGE_STREAM = 256 * 1024;

/** The time limit of one request. When it passes, or the user interrupts, it calls `hangUp`. */
export class Deadline implements Disposable {
  passed = false;
  readonly #timer: ReturnType<typeof setTimeout>;
  readonly #expire: () => void;

  constructor(
    readonly seconds: number,
    readonly signal: AbortSignal | undefined,
    hangUp: () => void,
  ) {
    this.#expire = () => {
      this.passed = true;
      hangUp();
    };
    const delay = signal?.aborted ? 0 : Math.min(seconds * 1000, LONGEST_TIMER);
    this.#timer = setTimeout(this.#expire, delay);
    signal?.addEventListener("abort", this.#expire);
  }

  /** What an error in the exchange means. */
  explain(error: unknown, command: string, size: number, inbox: Inbox | undefined): Breakdown {
    if (!(error instanceof Broken)) throw error;
    if (!this.passed) return { kind: error.kind, message: error.message };
    const isFlowing = performance.now() - (inbox?.lastArrival ?? 0) < this.seconds * 250;
    if (STREAM_COMMANDS.has(command) && size >= LARGE_STREAM && isFlowing) {
      return {
        kind: "capped",
        message: `the answer takes over ${this.seconds} s; raise --timeout`,
      };
    }
    const what = size === 0 ? "no answer" : `only ${size} bytes of the answer`;
    return { kind: "stall", message: `${what} within ${this.seconds} s` };
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    this.signal?.removeEventListener("abort", this.#expire);
  }
}
