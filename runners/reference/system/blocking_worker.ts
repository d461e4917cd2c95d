/** Calls into a worker thread, each of which waits for its answer. */
import { Abort } from "../formats/errors.ts";

const WAITING = 0;
const FAILED = 2;
const START_MILLISECONDS = 20_000;

export interface WorkerAnswer {
  readonly failed: boolean;
  /** Valid until the next call. */
  readonly bytes: Uint8Array;
}

/**
 * The shared memory starts with two 32-bit words, a state (0 waiting, 1 done, 2 failed) and a
 * size, and goes on with that many bytes. The worker's first message is `{ kind: "start", shared }`.
 */
export class BlockingWorker<Request> {
  /** Where a request may put bytes for the worker. */
  readonly data: Uint8Array;
  readonly #words: Int32Array;
  readonly #worker: Worker;

  /** A blocked thread gets no error event, so only silence shows that the worker did not start. */
  constructor(main: () => void, size: number, patience: number = START_MILLISECONDS) {
    const shared = new SharedArrayBuffer(8 + size);
    this.#words = new Int32Array(shared, 0, 2);
    this.data = new Uint8Array(shared, this.#words.byteLength);
    const source = encodeURIComponent(`(${main})()`);
    this.#worker = new Worker(`data:text/javascript,${source}`, { type: "module" });
    this.#worker.addEventListener("error", (event) => event.preventDefault());
    if (this.ask({ kind: "start", shared } as Request, patience)) return;
    this.terminate();
    throw new Abort(`a worker thread did not start within ${patience / 1000} s`);
  }

  /** Undefined if no answer came in time. */
  ask(request: Request, milliseconds: number): WorkerAnswer | undefined {
    const words = this.#words;
    Atomics.store(words, 0, WAITING);
    this.#worker.postMessage(request);
    if (Atomics.wait(words, 0, WAITING, milliseconds) === "timed-out") return undefined;
    return { failed: Atomics.load(words, 0) === FAILED, bytes: this.data.subarray(0, words[1]) };
  }

  terminate(): void {
    this.#worker.terminate();
  }
}
