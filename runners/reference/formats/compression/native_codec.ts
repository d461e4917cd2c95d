/**
 * node:zlib offers streaming only asynchronously. The handle under each of its streams has a
 * blocking call, on which its own `deflateSync` is built; this file is the one place that uses it.
 */
import type * as Zlib from "node:zlib";
import { NO_BYTES } from "../bytes.ts";
import { type Chunks, regroup } from "../stream_reader.ts";
import { DamagedCompression } from "./damage.ts";

interface Handle {
  onerror: (message: string) => void;
  writeSync(
    flush: number,
    input: Uint8Array,
    inputStart: number,
    inputLength: number,
    output: Uint8Array,
    outputStart: number,
    outputLength: number,
  ): void;
  close(): void;
}

interface StreamInternals {
  readonly _handle: Handle;
  /** After a call: the room left in the output, then the bytes left in the input. */
  readonly _writeState: Uint32Array;
  readonly _defaultFlushFlag: number;
  readonly _finishFlushFlag: number;
}

const BLOCK_SIZE = 64 * 1024;

export class NativeCodec implements Disposable {
  readonly #name: string;
  readonly #stream: StreamInternals;
  readonly #output = new Uint8Array(BLOCK_SIZE);
  #failure: string | undefined;

  constructor(name: string, create: (zlib: typeof Zlib) => object) {
    this.#name = name;
    this.#stream = create(process.getBuiltinModule("node:zlib")) as StreamInternals;
    this.#stream._handle.onerror = (message) => this.#failure = message;
  }

  /** How much of the latest input lay past the stream's end, or past the damage. */
  get unconsumed(): number {
    return this.#stream._writeState[1];
  }

  *feed(input: Uint8Array, last = false): Generator<Uint8Array> {
    const { _writeState: state, _defaultFlushFlag, _finishFlushFlag } = this.#stream;
    let left = input.length;
    do {
      const failure = this.#step(last ? _finishFlushFlag : _defaultFlushFlag, input, left);
      if (failure !== undefined) throw new DamagedCompression(this.#name, failure);
      left = state[1];
      if (state[0] < BLOCK_SIZE) yield this.#output.subarray(0, BLOCK_SIZE - state[0]);
    } while (state[0] === 0);
  }

  /** Whether zlib has seen its stream's end. Asking an unfinished stream does it no harm. */
  isComplete(): boolean {
    return this.#step(this.#stream._finishFlushFlag, NO_BYTES, 0) === undefined;
  }

  #step(flush: number, input: Uint8Array, left: number): string | undefined {
    this.#failure = undefined;
    const start = input.length - left;
    try {
      this.#stream._handle.writeSync(flush, input, start, left, this.#output, 0, BLOCK_SIZE);
    } catch (error) {
      return (error as Error).message;
    }
    return this.#failure;
  }

  [Symbol.dispose](): void {
    this.#stream._handle.close();
  }
}

export function* compressWith(create: () => NativeCodec, chunks: Chunks): Generator<Uint8Array> {
  using codec = create();
  for (const block of regroup(chunks, BLOCK_SIZE)) yield* codec.feed(block);
  yield* codec.feed(NO_BYTES, true);
}
