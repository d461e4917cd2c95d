import { type ByteString, concatBytes, toBytes } from "../formats/bytes.ts";
import type { ByteSink, ByteSource } from "../formats/streams.ts";
import { checked, lastErrno, lastErrorCode, libc, SystemError } from "./libc.ts";

const MAX_TRANSFER = 1 << 30;
const POLL_READ = 1;
const POLL_WRITE = 4;
export const CLOSE_ON_EXEC = 0o2000000;

/** The descriptors opened, and not yet closed, inside `closeLeftovers`. */
let watched: Set<Descriptor> | undefined;

/** Runs a command, then closes what it left open, as the end of a process would. */
export async function closeLeftovers<T>(command: () => Promise<T>): Promise<T> {
  watched = new Set();
  try {
    return await command();
  } finally {
    for (const descriptor of watched) descriptor.close();
    watched = undefined;
  }
}

/** An open file, pipe or socket. Nothing is buffered. */
export class Descriptor implements ByteSource, ByteSink {
  #open = true;

  constructor(readonly fd: number, readonly path?: ByteString) {
    watched?.add(this);
  }

  get isTerminal(): boolean {
    return libc.isatty(this.fd) === 1;
  }

  read(into: Uint8Array): number {
    for (;;) {
      const count = libc.read(this.fd, into, BigInt(Math.min(into.length, MAX_TRANSFER)));
      if (count >= 0) return count;
      this.#awaitRetry(POLL_READ);
    }
  }

  /** Fills `into` from `offset` on; the count is short only at the end of the file. */
  readAt(into: Uint8Array, offset: number): number {
    let filled = 0;
    while (filled < into.length) {
      const size = BigInt(Math.min(into.length - filled, MAX_TRANSFER));
      const count = libc.pread(this.fd, into.subarray(filled), size, BigInt(offset + filled));
      if (checked(count, this.path) === 0) break;
      filled += count;
    }
    return filled;
  }

  write(data: Uint8Array | ByteString): void {
    let rest = typeof data === "string" ? toBytes(data) : data;
    while (rest.length > 0) {
      const count = libc.write(this.fd, rest, BigInt(Math.min(rest.length, MAX_TRANSFER)));
      if (count === rest.length) return;
      if (count < 0) this.#awaitRetry(POLL_WRITE);
      else rest = rest.subarray(count);
    }
  }

  truncate(size: number): void {
    checked(libc.ftruncate(this.fd, BigInt(size)), this.path);
  }

  close(): void {
    if (!this.#open) return;
    this.#open = false;
    watched?.delete(this);
    checked(libc.close(this.fd), this.path);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #awaitRetry(event: number): void {
    const errno = lastErrno();
    const code = lastErrorCode();
    if (code === "EAGAIN") libc.poll(new Int32Array([this.fd, event]), 1n, -1);
    else if (code !== "EINTR") throw new SystemError(errno, this.path);
  }
}

export function makePipe(): { readonly reader: Descriptor; readonly writer: Descriptor } {
  const ends = new Int32Array(2);
  checked(libc.pipe2(ends, CLOSE_ON_EXEC));
  return { reader: new Descriptor(ends[0]), writer: new Descriptor(ends[1]) };
}

/** Those descriptors that a read would not block on, after at most `milliseconds` (-1: no end). */
export function readable(descriptors: readonly Descriptor[], milliseconds = -1): Descriptor[] {
  const entries = new Int32Array(descriptors.flatMap(({ fd }) => [fd, POLL_READ]));
  while (libc.poll(entries, BigInt(descriptors.length), milliseconds) < 0) {
    if (lastErrorCode() !== "EINTR") checked(-1);
  }
  return descriptors.filter((_, index) => entries[index * 2 + 1] >>> 16 !== 0);
}

/** The source's bytes piece by piece; a piece is valid until the next one is taken. */
export function* readPieces(source: ByteSource, size = 65536): Generator<Uint8Array> {
  const buffer = new Uint8Array(size);
  for (let count; (count = source.read(buffer)) > 0;) yield buffer.subarray(0, count);
}

export function readAll(source: ByteSource): Uint8Array {
  return concatBytes(Array.from(readPieces(source), (piece) => piece.slice()));
}

export function sleep(milliseconds: number): void {
  libc.poll(null, 0n, Math.ceil(milliseconds));
}
