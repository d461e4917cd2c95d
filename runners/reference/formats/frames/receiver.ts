/** The server's side of the frame protocol, without I/O: frames in, commands to run out. */
import { type ByteString, concatBytes } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { type CborKey, type CborValue, decodeCbor } from "../cbor.ts";
import { type Frame, FRAME_TYPES, REQUEST_FLAGS, SEQUENCE_FLAGS, STREAM_FLAGS } from "./frame.ts";

export type Reaction =
  | { readonly kind: "wait" }
  | { readonly kind: "error"; readonly message: ByteString }
  | {
    readonly kind: "run";
    readonly request: number;
    readonly name: ByteString;
    readonly args: CborValue;
    readonly data: Uint8Array | undefined;
  };

interface Arriving {
  readonly body: Uint8Array[];
  /** Undefined if the request announced none. */
  readonly data: Uint8Array[] | undefined;
  isBodyComplete: boolean;
}

const WAIT: Reaction = { kind: "wait" };

function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Abort(message);
}

function onlyMap(pieces: readonly Uint8Array[], what: string): ReadonlyMap<CborKey, CborValue> {
  const values = decodeCbor(concatBytes(pieces));
  demand(values.length > 0, `${what} did not contain CBOR data`);
  demand(values.length === 1, `${what} contained multiple CBOR values`);
  demand(values[0] instanceof Map, `${what} did not contain a CBOR map`);
  return values[0];
}

/** After one illegal frame, every later one is refused. */
export class FrameReceiver {
  #phase: "start" | "settings" | "commands" | "failed" = "start";
  readonly #settings: Uint8Array[] = [];
  readonly #streams = new Set<number>();
  readonly #arriving = new Map<number, Arriving>();
  readonly #running = new Set<number>();

  receive(frame: Frame): Reaction {
    try {
      demand(this.#phase !== "failed", "server already errored");
      this.#trackStream(frame);
      if (this.#phase === "start") this.#phase = this.#firstPhase(frame);
      return this.#phase === "settings" ? this.#takeSettings(frame) : this.#takeCommandPart(frame);
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      this.#phase = "failed";
      return { kind: "error", message: error.message };
    }
  }

  /** Frees a request's id once its answer has been sent. */
  finish(request: number): void {
    this.#running.delete(request);
  }

  #trackStream({ stream, streamFlags }: Frame): void {
    demand(stream % 2 === 1, `received frame with even numbered stream ID: ${stream}`);
    demand(
      this.#streams.has(stream) || streamFlags & STREAM_FLAGS["stream-begin"],
      "received frame on unknown inactive stream without beginning of stream flag set",
    );
    demand(!(streamFlags & STREAM_FLAGS.encoded), "hgref does not support encoded streams");
    if (streamFlags & STREAM_FLAGS["stream-end"]) this.#streams.delete(stream);
    else this.#streams.add(stream);
  }

  #firstPhase({ type }: Frame): "settings" | "commands" {
    if (type === FRAME_TYPES["command-request"]) return "commands";
    demand(
      type === FRAME_TYPES["sender-protocol-settings"],
      `expected sender protocol settings or command request frame; got ${type}`,
    );
    return "settings";
  }

  #takeSettings({ type, flags, payload }: Frame): Reaction {
    const what = "sender protocol settings frame";
    const [more, last] = [flags & SEQUENCE_FLAGS.continuation, flags & SEQUENCE_FLAGS.eos];
    demand(type === FRAME_TYPES["sender-protocol-settings"], `expected ${what}; got ${type}`);
    demand(!more || !last, `${what} cannot have both continuation and end of stream flags set`);
    demand(more || last, `${what} must have continuation or end of stream flag set`);
    this.#settings.push(payload);
    if (more) return WAIT;
    onlyMap(this.#settings, what);
    this.#phase = "commands";
    return WAIT;
  }

  #takeCommandPart(frame: Frame): Reaction {
    const { type, request } = frame;
    const isRequest = type === FRAME_TYPES["command-request"];
    demand(isRequest || this.#arriving.size > 0, `expected command request frame; got ${type}`);
    if (isRequest && this.#startsRequest(frame)) return this.#takeBody(frame, this.#open(frame));
    demand(
      !this.#running.has(request),
      `received frame for request that is still active: ${request}`,
    );
    const arriving = this.#arriving.get(request);
    demand(arriving, `received frame for request that is not receiving: ${request}`);
    if (isRequest) return this.#takeBody(frame, arriving);
    demand(type === FRAME_TYPES["command-data"], `received unexpected frame type: ${type}`);
    return this.#takeData(frame, arriving);
  }

  #startsRequest({ flags }: Frame): boolean {
    const what = "received command request frame";
    const [isNew, continues] = [flags & REQUEST_FLAGS.new, flags & REQUEST_FLAGS.continuation];
    demand(!isNew || !continues, `${what} with both new and continuation flags set`);
    demand(isNew || continues, `${what} with neither new nor continuation flags set`);
    demand(isNew || this.#arriving.size > 0, `${what} without new flag set`);
    return isNew !== 0;
  }

  #open({ request, flags }: Frame): Arriving {
    demand(!this.#arriving.has(request), `request with ID ${request} already received`);
    demand(!this.#running.has(request), `request with ID ${request} is already active`);
    const data = flags & REQUEST_FLAGS["have-data"] ? [] : undefined;
    const arriving: Arriving = { body: [], data, isBodyComplete: false };
    this.#arriving.set(request, arriving);
    return arriving;
  }

  #takeBody({ request, flags, payload }: Frame, arriving: Arriving): Reaction {
    demand(
      !arriving.isBodyComplete,
      "received command request frame when request frames were supposedly done",
    );
    demand(
      !(flags & REQUEST_FLAGS["have-data"]) === !arriving.data,
      "mismatch between expect data flag and previous frame",
    );
    arriving.body.push(payload);
    arriving.isBodyComplete = !(flags & REQUEST_FLAGS.more);
    return arriving.isBodyComplete && !arriving.data ? this.#run(request, arriving) : WAIT;
  }

  #takeData({ request, flags, payload }: Frame, arriving: Arriving): Reaction {
    demand(
      arriving.data,
      `received command data frame for request that is not expecting data: ${request}`,
    );
    demand(
      flags & (SEQUENCE_FLAGS.continuation | SEQUENCE_FLAGS.eos),
      "command data frame without flags",
    );
    arriving.data.push(payload);
    if (flags & SEQUENCE_FLAGS.continuation) return WAIT;
    demand(arriving.isBodyComplete, `command data ended before its request did: ${request}`);
    return this.#run(request, arriving);
  }

  #run(request: number, { body, data }: Arriving): Reaction {
    const fields = onlyMap(body, "command request");
    const name = fields.get("name");
    demand(typeof name === "string", 'command request missing "name" field');
    this.#arriving.delete(request);
    this.#running.add(request);
    const args = fields.get("args") ?? new Map();
    return { kind: "run", request, name, args, data: data && concatBytes(data) };
  }
}
