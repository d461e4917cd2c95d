import { type ByteString, NO_BYTES } from "../bytes.ts";
import { type Engine, findEngine, UNCOMPRESSED } from "../compression/engines.ts";
import { Abort } from "../errors.ts";
import { StreamReader, TruncatedStream } from "../stream_reader.ts";
import { lowerAscii, percentDecode, splitOnce } from "../strings.ts";
import { BundleValueError, RemoteAbort, UnknownFeature } from "./errors.ts";
import { decodePartHeader, LARGEST_HEADER, type PartHeader } from "./part_header.ts";

export interface IncomingPart extends PartHeader {
  /** Where the part starts; in a compressed bundle, counted from the start of the decoded data. */
  readonly offset: number;
  /** Readable until the next part is asked for. */
  readonly payload: StreamReader;
}

export type StreamParameters = ReadonlyMap<ByteString, ByteString | undefined>;

/** Takes a part that arrives in the middle of another's payload. */
export type InterruptHandler = (part: IncomingPart) => void;

const INTERRUPT = -1;
const DEEPEST_INTERRUPT = 32;
const LARGEST_PARAMETER_BLOCK = 1024 * 1024;

/** The early draft had 16-bit sizes, so the second half of our size is the start of its text. */
function looksLikeDraft(size: number): boolean {
  const [high, third] = [size >>> 16, size >> 8 & 0xff];
  return high > 0 && /[A-Za-z]/.test(String.fromCharCode(third));
}

function readParameters(input: StreamReader): StreamParameters {
  const size = input.int32();
  if (size < 0) throw new BundleValueError(`negative bundle param size: ${size}`);
  const draft = "this is the early draft of bundle2, with 16-bit sizes, which is not supported";
  if (size > LARGEST_PARAMETER_BLOCK) {
    throw new BundleValueError(
      looksLikeDraft(size) ? draft : `bundle param size too large: ${size}`,
    );
  }
  const block = input.takeUpTo(size);
  if (block.length < size) {
    throw looksLikeDraft(size)
      ? new BundleValueError(draft)
      : new TruncatedStream(block.length, size);
  }
  const entries = size === 0 ? [] : StreamReader.ofBytes(block).text(size).split(" ");
  return new Map(entries.map((entry) => {
    const [quoted, value] = splitOnce(entry, "=");
    const name = percentDecode(quoted);
    if (name === "") throw new BundleValueError("empty parameter name");
    if (!/^[A-Za-z]/.test(name)) throw new BundleValueError(`non letter first character: ${name}`);
    return [name, value === undefined ? undefined : percentDecode(value)];
  }));
}

function refuseInterrupt(part: IncomingPart): void {
  if (part.type === "error:abort") {
    throw new RemoteAbort(part.parameters.get("message") ?? "the sender gave up");
  }
  if (part.mandatory) throw new UnknownFeature(part.type);
}

/** Reads a bundle2 from just after its magic, part by part. */
export class BundleReader {
  readonly #input: StreamReader;
  #parameters: StreamParameters | undefined;
  #body: StreamReader | undefined;
  #current: IncomingPart | undefined;
  #onInterrupt: InterruptHandler = refuseInterrupt;
  /** True at the end, and after a failure that leaves the position in the stream unknown. */
  #stopped = false;

  constructor(input: StreamReader) {
    this.#input = input;
  }

  /** The stream parameters, whether they are known or not. */
  get parameters(): StreamParameters {
    return this.#parameters ??= readParameters(this.#input);
  }

  /** The stream parameters that forbid reading on. */
  get unknownParameters(): UnknownFeature[] {
    return [...this.parameters].flatMap(([name, value]) => {
      if (lowerAscii(name) !== "compression") {
        return /^[A-Z]/.test(name) ? [new UnknownFeature(undefined, [name])] : [];
      }
      return findEngine("bundleType", value)
        ? []
        : [new UnknownFeature(undefined, [name], [value])];
    });
  }

  /** Undefined if the bundle names a compression that is unknown. */
  get engine(): Engine | undefined {
    const entry = [...this.parameters].findLast(([name]) => lowerAscii(name) === "compression");
    return entry ? findEngine("bundleType", entry[1]) : UNCOMPRESSED;
  }

  /** How far the parts were read, counted like a part's offset. */
  get offset(): number {
    return (this.#body ?? this.#input).offset;
  }

  /** Throws for a mandatory stream parameter that is unknown. */
  checkParameters(): void {
    const [unknown] = this.unknownParameters;
    if (unknown) throw unknown;
  }

  /** The parts that are left. Whatever the caller leaves of a payload is skipped. */
  parts(onInterrupt: InterruptHandler = refuseInterrupt): Generator<IncomingPart> {
    this.checkParameters();
    return this.partsDespiteParameters(onInterrupt);
  }

  /** For listing a bundle that must not be applied. Its compression has to be known. */
  *partsDespiteParameters(onInterrupt: InterruptHandler): Generator<IncomingPart> {
    const engine = this.engine;
    if (!engine) return this.checkParameters();
    this.#onInterrupt = onInterrupt;
    const body = this.#body ??= engine.decompress(this.#input);
    while (!this.#stopped) {
      this.#current?.payload.drain();
      this.#stopped = true;
      this.#current = this.#readPart(body, 0);
      if (!this.#current) return engine === UNCOMPRESSED ? undefined : body.drain();
      this.#stopped = false;
      yield this.#current;
    }
  }

  /**
   * After a failure, reads to the bundle's end so that the connection stays usable. Returns how
   * many parts it skipped. Damage found on the way must not hide the first failure.
   */
  skipRest(): number {
    let count = 0;
    try {
      for (const _ of this.parts(() => {})) count++;
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
    }
    return count;
  }

  #readPart(body: StreamReader, depth: number): IncomingPart | undefined {
    const offset = body.offset;
    const size = body.int32();
    if (size === 0) return undefined;
    if (size < 0) throw new BundleValueError(`negative part header size: ${size}`);
    if (size > LARGEST_HEADER) throw new BundleValueError(`part header size too large: ${size}`);
    const header = decodePartHeader(body.borrow(size));
    return { ...header, offset, payload: this.#payload(body, depth) };
  }

  #payload(body: StreamReader, depth: number): StreamReader {
    let size = 0;
    let left = 0;
    /** Moves on to where payload bytes are waiting; false at the payload's end. */
    const advance = (): boolean => {
      try {
        while (left === 0) {
          const announced = body.int32();
          if (announced === 0) return false;
          if (announced === INTERRUPT) this.#interrupt(body, depth + 1);
          else if (announced > 0) left = size = announced;
          else throw new BundleValueError(`negative payload chunk size: ${announced}`);
        }
        if (body.atEnd()) throw new TruncatedStream(size - left, size, "  ");
        return true;
      } catch (error) {
        this.#stopped = true;
        throw error;
      }
    };
    const next = (): Uint8Array => {
      const view = advance() ? body.view(left) : NO_BYTES;
      left -= view.length;
      return view;
    };
    return new StreamReader(next, () => {
      let total = 0;
      while (advance()) {
        const count = body.skip(left);
        left -= count;
        total += count;
      }
      return total;
    });
  }

  #interrupt(body: StreamReader, depth: number): void {
    if (depth > DEEPEST_INTERRUPT) {
      throw new BundleValueError(`interrupts are nested more than ${DEEPEST_INTERRUPT} deep`);
    }
    const part = this.#readPart(body, depth);
    if (!part) return;
    this.#onInterrupt(part);
    part.payload.drain();
  }
}
