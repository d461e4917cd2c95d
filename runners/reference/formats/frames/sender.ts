import { type ByteString, concatBytes, NO_BYTES } from "../bytes.ts";
import { cborMap, type CborValue, encodeCbor } from "../cbor.ts";
import { type Frame, FRAME_TYPES, REQUEST_FLAGS, SEQUENCE_FLAGS, STREAM_FLAGS } from "./frame.ts";

export const DEFAULT_FRAME_SIZE = 32768;

function* slices(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

function orNothing<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** Makes the frames of one request on one stream. The first of them begins the stream. */
export class FrameSender {
  #begun = false;
  #isEncoded = false;

  constructor(readonly stream: number, readonly request: number) {}

  #frame(type: keyof typeof FRAME_TYPES, flags: number, payload: Uint8Array): Frame {
    const streamFlags = (this.#begun ? 0 : STREAM_FLAGS["stream-begin"]) |
      (this.#isEncoded && payload.length > 0 ? STREAM_FLAGS.encoded : 0);
    this.#begun = true;
    const { request, stream } = this;
    return { request, stream, streamFlags, type: FRAME_TYPES[type], flags, payload };
  }

  /** Data ends with a frame that is not full, so that a sender need not look ahead. */
  *command(
    name: ByteString,
    args: ReadonlyMap<ByteString, CborValue>,
    data?: Uint8Array,
    frameSize: number = DEFAULT_FRAME_SIZE,
  ): Generator<Frame> {
    const body = encodeCbor(cborMap({ name, args: args.size > 0 ? args : undefined }));
    const pieces = [...slices(body, frameSize)];
    for (const [index, piece] of pieces.entries()) {
      const flags = (index === 0 ? REQUEST_FLAGS.new : REQUEST_FLAGS.continuation) |
        (index < pieces.length - 1 ? REQUEST_FLAGS.more : 0) |
        (data ? REQUEST_FLAGS["have-data"] : 0);
      yield this.#frame("command-request", flags, piece);
    }
    if (data === undefined) return;
    const full = data.length - data.length % DEFAULT_FRAME_SIZE;
    for (const piece of slices(data.subarray(0, full), DEFAULT_FRAME_SIZE)) {
      yield this.#frame("command-data", SEQUENCE_FLAGS.continuation, piece);
    }
    yield this.#frame("command-data", SEQUENCE_FLAGS.eos, data.subarray(full));
  }

  /** Declares the identity encoding, then sends the status and the values. */
  *response(values: readonly CborValue[]): Generator<Frame> {
    yield this.#frame("stream-settings", SEQUENCE_FLAGS.eos, encodeCbor("identity"));
    this.#isEncoded = true;
    const status = encodeCbor(cborMap({ status: "ok" }));
    for (
      const piece of [status, ...slices(concatBytes(values.map(encodeCbor)), DEFAULT_FRAME_SIZE)]
    ) {
      yield this.#frame("command-response", SEQUENCE_FLAGS.continuation, piece);
    }
    yield this.#frame("command-response", SEQUENCE_FLAGS.eos, NO_BYTES);
  }

  /** The answer of a command that ran and failed. */
  failure(message: ByteString, args: readonly ByteString[]): Frame {
    const body = cborMap({ status: "error", error: cborMap({ message, args: orNothing(args) }) });
    return this.#frame("command-response", SEQUENCE_FLAGS.eos, encodeCbor(body));
  }

  /** A failure outside any command; `type` is `protocol`, `server` or `command`. */
  error(type: ByteString, message: ByteString): Frame {
    const body = cborMap({ type, message: [cborMap({ msg: message })] });
    return this.#frame("error-response", 0, encodeCbor(body));
  }

  /** Text for the user: each `%s` in `format` takes one of `args`. */
  output(format: ByteString, args: readonly ByteString[]): Frame {
    return this.#frame(
      "text-output",
      0,
      encodeCbor([cborMap({ msg: format, args: orNothing(args) })]),
    );
  }

  /** A position of -1 ends the topic. */
  progress(topic: ByteString, pos: bigint, total: bigint): Frame {
    return this.#frame("progress", 0, encodeCbor(cborMap({ topic, pos, total })));
  }
}
