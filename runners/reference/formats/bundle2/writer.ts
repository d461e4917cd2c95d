import { type ByteString, NO_BYTES, toBytes } from "../bytes.ts";
import {
  type BundleType,
  type Compressor,
  findEngine,
  UNCOMPRESSED,
} from "../compression/engines.ts";
import { type Chunks, int32Bytes, regroup } from "../stream_reader.ts";
import { percentEncode, quoteBytes } from "../strings.ts";
import type { Capabilities } from "./capabilities.ts";
import { BundleValueError } from "./errors.ts";
import { describePart, encodePartHeader, LARGEST_FIELD, type PartHeader } from "./part_header.ts";

export type PartData = Uint8Array | ByteString | Chunks;

export interface PartOptions {
  readonly mandatory?: boolean;
  readonly data?: PartData;
}

/** Takes the lines of `--debug`, each with its line end. */
export type DebugLog = (line: ByteString) => void;

const CHUNK_SIZE = 32768;
const INTERRUPT = -1;

export class OutgoingPart implements PartHeader {
  readonly parameters: Map<ByteString, ByteString> = new Map();
  readonly mandatoryKeys: Set<ByteString> = new Set();
  readonly mandatory: boolean;
  data: PartData;

  constructor(readonly type: ByteString, readonly id: number, options: PartOptions = {}) {
    if (/[^a-zA-Z0-9_:-]/.test(type)) {
      throw new BundleValueError(`invalid part type ${quoteBytes(type)}`);
    }
    this.mandatory = options.mandatory ?? true;
    this.data = options.data ?? NO_BYTES;
  }

  addParameter(key: ByteString, value: ByteString, mandatory = true): this {
    if (this.parameters.has(key)) throw new BundleValueError(`duplicated params: ${key}`);
    this.parameters.set(key, value);
    if (mandatory) this.mandatoryKeys.add(key);
    return this;
  }
}

/** A message cut to the size that a part parameter can hold. */
export function fitParameter(message: ByteString): ByteString {
  return message.length <= LARGEST_FIELD ? message : `${message.slice(0, LARGEST_FIELD - 3)}...`;
}

/** If a payload's source fails, the reader learns why from an interrupt; then the error goes on. */
function* partChunks(part: OutgoingPart, debug: DebugLog | undefined): Generator<Uint8Array> {
  const data = typeof part.data === "string" ? toBytes(part.data) : part.data;
  const whole = data instanceof Uint8Array;
  const size = !whole ? "streamed" : data.length > 0 ? `${data.length} bytes` : "empty";
  debug?.(`bundle2-output-part: ${describePart(part)} ${size} payload\n`);
  const header = encodePartHeader(part);
  yield int32Bytes(header.length);
  yield header;
  try {
    for (const chunk of whole ? [data] : regroup(data, CHUNK_SIZE)) {
      if (chunk.length === 0) continue;
      yield int32Bytes(chunk.length);
      yield chunk;
    }
  } catch (error) {
    const cause = (error as Error).message;
    debug?.(`bundle2-input-stream-interrupt: encoding exception ${cause}`);
    const notice = new OutgoingPart("error:abort", 0, { mandatory: false });
    notice.addParameter("message", fitParameter(`unexpected error: ${cause}`));
    yield int32Bytes(INTERRUPT);
    yield* partChunks(notice, debug);
    yield int32Bytes(0);
    throw error;
  }
  yield int32Bytes(0);
}

/** A bundle2 being put together. No payload is read before `chunks` reaches it. */
export class BundleWriter {
  readonly parts: OutgoingPart[] = [];
  readonly #parameters: ByteString[] = [];
  readonly #debug: DebugLog | undefined;
  #compress: Compressor = UNCOMPRESSED.compress;
  #level: number | undefined;

  /** `capabilities` are those of the reader. */
  constructor(readonly capabilities: Capabilities = new Map(), debug?: DebugLog) {
    this.#debug = debug;
  }

  /** Adds a stream parameter, which is mandatory if its name starts with a capital. */
  addParameter(name: ByteString, value?: ByteString): void {
    if (name === "") throw new BundleValueError("empty parameter name");
    if (!/^[A-Za-z]/.test(name)) throw new BundleValueError(`non letter first character: ${name}`);
    const suffix = value === undefined ? "" : `=${percentEncode(value)}`;
    this.#parameters.push(percentEncode(name) + suffix);
  }

  /** `compress` stands in for the usual encoder of that type. */
  setCompression(type: BundleType, level?: number, compress?: Compressor): void {
    if (type === "UN") return;
    this.addParameter("Compression", type);
    this.#compress = compress ?? findEngine("bundleType", type)!.compress;
    this.#level = level;
  }

  addPart(type: ByteString, options: PartOptions = {}): OutgoingPart {
    const part = new OutgoingPart(type, this.parts.length, options);
    this.parts.push(part);
    return part;
  }

  *chunks(): Generator<Uint8Array> {
    const count = this.#parameters.length > 0 ? ` (${this.#parameters.length} params)` : "";
    this.#debug?.(`bundle2-output-bundle: "HG20",${count} ${this.parts.length} parts total\n`);
    const parameters = toBytes(this.#parameters.join(" "));
    yield toBytes("HG20");
    yield int32Bytes(parameters.length);
    if (parameters.length > 0) yield parameters;
    yield* this.#compress(this.#body(), this.#level);
  }

  *#body(): Generator<Uint8Array> {
    for (const part of this.parts) yield* partChunks(part, this.#debug);
    yield int32Bytes(0);
  }
}
