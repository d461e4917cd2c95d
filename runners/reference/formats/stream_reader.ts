import { type ByteString, concatBytes, copyBytes, NO_BYTES, toByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import type { ByteSource } from "./streams.ts";

/** A stream as pieces. A piece is valid only until the next one is asked for. */
export type Chunks = Iterable<Uint8Array>;

/** Large enough to make system calls rare, small enough to stay in the processor's cache. */
const BUFFER_SIZE = 256 * 1024;

/**
 * The most that `rest` and `line` hold in memory, however well the input was compressed. Cut into
 * lines or records, it can take twenty times as much.
 */
const IN_MEMORY_LIMIT = 16 * 1024 * 1024;

export class TruncatedStream extends Abort {
  constructor(got: number, expected: number, gap = " ") {
    super(`stream ended unexpectedly${gap}(got ${got} bytes, expected ${expected})`);
  }
}

function tooLarge(limit: number): Abort {
  return new Abort(`stream holds an item larger than the limit of ${limit} bytes`);
}

/**
 * Reads a stream through views of a reused buffer. It never waits for a byte that it was not asked
 * for, and memory grows only with bytes that arrived, never with a length that the input claims.
 */
export class StreamReader implements ByteSource {
  readonly #next: () => Uint8Array;
  readonly #skipAll: (() => number) | undefined;
  #window: Uint8Array = NO_BYTES;
  #memory: ArrayBufferLike | undefined;
  #position = 0;
  #windowOffset = 0;
  #ended = false;

  /**
   * `next` gives the following bytes, or none at the end. `skipAll` is a faster way to the end,
   * which returns how many bytes it passed.
   */
  constructor(next: () => Uint8Array, skipAll?: () => number) {
    this.#next = next;
    this.#skipAll = skipAll;
  }

  static from(source: ByteSource): StreamReader {
    if (source instanceof StreamReader) return source;
    let buffer: Uint8Array | undefined;
    return new StreamReader(() => {
      buffer ??= new Uint8Array(BUFFER_SIZE);
      return buffer.subarray(0, source.read(buffer));
    });
  }

  static ofBytes(bytes: Uint8Array): StreamReader {
    return StreamReader.ofChunks([bytes]);
  }

  static ofChunks(chunks: Chunks): StreamReader {
    const iterator = chunks[Symbol.iterator]();
    return new StreamReader(() => {
      for (let step = iterator.next(); !step.done; step = iterator.next()) {
        if (step.value.length > 0) return step.value;
      }
      return NO_BYTES;
    });
  }

  /** How many bytes were consumed. */
  get offset(): number {
    return this.#windowOffset + this.#position;
  }

  /** How many bytes were taken from the source and are not yet consumed. */
  get buffered(): number {
    return this.#window.length - this.#position;
  }

  /** Waits for one more byte, or for the end. */
  atEnd(): boolean {
    if (this.#position < this.#window.length) return false;
    if (this.#ended) return true;
    const window = this.#next();
    this.#windowOffset += this.#window.length;
    this.#window = window;
    this.#memory = undefined;
    this.#position = 0;
    return this.#ended = window.length === 0;
  }

  /** Consumes up to `most` bytes without copying them; they are valid until the next call. */
  view(most = Infinity): Uint8Array {
    if (most === 0 || this.atEnd()) return NO_BYTES;
    const start = this.#position;
    const size = this.skip(most);
    if (size === this.#window.length) return this.#window;
    // Much cheaper than `subarray`, which looks up the array's class and buffer each time.
    this.#memory ??= this.#window.buffer;
    return new Uint8Array(this.#memory, this.#window.byteOffset + start, size);
  }

  /** Like `view`, but returns only how many bytes it consumed. */
  skip(most: number): number {
    if (this.atEnd()) return 0;
    const size = most < this.buffered ? most | 0 : this.buffered;
    this.#position += size;
    return size;
  }

  /** Gives back the last `count` bytes of the latest view. */
  unread(count: number): void {
    this.#position -= count;
  }

  read(into: Uint8Array): number {
    const view = this.view(into.length);
    into.set(view);
    return view.length;
  }

  /** A copy of the next `size` bytes, or of fewer at the end. */
  takeUpTo(size: number): Uint8Array {
    const first = copyBytes(this.view(size));
    if (first.length === size) return first;
    const pieces = [first];
    for (let left = size - first.length; left > 0 && !this.atEnd();) {
      const piece = new Uint8Array(this.view(left));
      pieces.push(piece);
      left -= piece.length;
    }
    return pieces.length === 1 ? first : concatBytes(pieces);
  }

  /** A copy of exactly the next `size` bytes. */
  take(size: number): Uint8Array {
    const bytes = this.takeUpTo(size);
    if (bytes.length < size) throw new TruncatedStream(bytes.length, size);
    return bytes;
  }

  /** Like `take`, but spares the copy where it can: the bytes are valid until the next call. */
  borrow(size: number): Uint8Array {
    return this.#window.length - this.#position >= size ? this.view(size) : this.take(size);
  }

  text(size: number): ByteString {
    return toByteString(this.borrow(size));
  }

  /** The next line with its line end, which the last may lack; empty at the end. */
  line(limit: number = IN_MEMORY_LIMIT): ByteString {
    let line = "";
    while (!line.endsWith("\n") && !this.atEnd()) {
      const end = this.#window.indexOf(10, this.#position);
      line += toByteString(this.view(end < 0 ? Infinity : end + 1 - this.#position));
      if (line.length > limit) throw tooLarge(limit);
    }
    return line;
  }

  uint8(): number {
    if (this.atEnd()) throw new TruncatedStream(0, 1);
    return this.#window[this.#position++];
  }

  uint16(): number {
    const bytes = this.borrow(2);
    return bytes[0] << 8 | bytes[1];
  }

  int32(): number {
    let bytes = this.#window;
    let at = this.#position;
    if (bytes.length - at >= 4) {
      this.#position += 4;
    } else {
      bytes = this.take(4);
      at = 0;
    }
    return bytes[at] << 24 | bytes[at + 1] << 16 | bytes[at + 2] << 8 | bytes[at + 3];
  }

  uint32(): number {
    return this.int32() >>> 0;
  }

  /** Exactly `size` bytes as views, or all that is left. */
  *chunks(size = Infinity): Generator<Uint8Array> {
    for (let got = 0; got < size;) {
      const view = this.view(size - got);
      if (view.length === 0) {
        if (size === Infinity) return;
        throw new TruncatedStream(got, size);
      }
      got += view.length;
      yield view;
    }
  }

  /** A copy of all that is left. */
  rest(limit: number = IN_MEMORY_LIMIT): Uint8Array {
    const pieces: Uint8Array[] = [];
    for (const start = this.offset; !this.atEnd(); pieces.push(new Uint8Array(this.view()))) {
      if (this.offset + this.buffered - start > limit) throw tooLarge(limit);
    }
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }

  /** Discards all that is left. */
  drain(): void {
    if (this.#skipAll && !this.#ended) {
      this.#position = this.#window.length;
      this.#windowOffset += this.#skipAll();
      this.#ended = true;
    }
    while (!this.atEnd()) this.#position = this.#window.length;
  }

  /** Exactly the next `size` bytes, as a stream of their own. */
  limited(size: number): StreamReader {
    return StreamReader.ofChunks(this.chunks(size));
  }
}

/** The same bytes in pieces of exactly `size`, but for the last. */
export function* regroup(chunks: Chunks, size: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    let at = 0;
    while (chunk.length - at >= size - filled) {
      const piece = chunk.subarray(at, at += size - filled);
      if (filled > 0) buffer.set(piece, filled);
      yield filled > 0 ? buffer : piece;
      filled = 0;
    }
    buffer.set(at === 0 ? chunk : chunk.subarray(at), filled);
    filled += chunk.length - at;
  }
  if (filled > 0) yield buffer.subarray(0, filled);
}

/** All of a stream in one array. */
export function collect(chunks: Chunks): Uint8Array {
  return concatBytes(Array.from(chunks, (chunk) => new Uint8Array(chunk)));
}

/** A big-endian 32-bit integer, signed or not. */
export function int32Bytes(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}
