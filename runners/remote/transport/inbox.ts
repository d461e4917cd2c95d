import {
  type ByteString,
  concatBytes,
  NO_BYTES,
  toByteString,
} from "../../reference/formats/bytes.ts";
import { quote } from "../findings.ts";
import { Broken } from "./transport.ts";

/** The bytes that a connection receives. It reads at most one piece ahead. */
export class Inbox {
  /** When bytes last came, on the clock of `performance.now`. */
  lastArrival = 0;
  received = 0;
  ended = false;
  readonly #next: () => Promise<Uint8Array | undefined>;
  #piece: Uint8Array = NO_BYTES;
  #pending: Promise<void> | undefined;

  /** A failure of `next` counts as the end. */
  constructor(next: () => Promise<Uint8Array | undefined>) {
    this.#next = next;
  }

  /** What has come and was not asked for. */
  get waiting(): Uint8Array {
    return this.#piece;
  }

  /** Listens in the background, so that `waiting` and `ended` show what happens while idle. */
  listen(): Promise<void> {
    if (this.#piece.length > 0 || this.ended) return Promise.resolve();
    return this.#pending ??= this.#next().catch(() => undefined).then((piece) => {
      this.#pending = undefined;
      this.ended = piece === undefined;
      this.#piece = piece ?? NO_BYTES;
      this.received += this.#piece.length;
      if (piece) this.lastArrival = performance.now();
    });
  }

  async atEnd(): Promise<boolean> {
    while (this.#piece.length === 0 && !this.ended) await this.listen();
    return this.#piece.length === 0;
  }

  /** At least one byte, and up to `most`. */
  async some(most: number): Promise<Uint8Array> {
    if (await this.atEnd()) throw new Broken("closed", "the connection closed");
    const part = this.#piece.subarray(0, most);
    this.#piece = this.#piece.subarray(part.length);
    return part;
  }

  /** With its line end. */
  async line(most: number): Promise<ByteString> {
    let line = "";
    while (!line.endsWith("\n")) {
      if (line.length > most) throw new Broken("malformed", `a line has no end: ${quote(line)}`);
      await this.atEnd();
      line += toByteString(await this.some(this.#piece.indexOf(10) + 1 || Infinity));
    }
    return line;
  }
}

/** An answer's bytes so far, which stay available if it breaks off. */
export class Body {
  #memory = new Uint8Array(1024);
  #size = 0;

  constructor(readonly limit: number) {}

  get bytes(): Uint8Array {
    return this.#memory.subarray(0, this.#size);
  }

  add(piece: Uint8Array): void {
    const kept = piece.subarray(0, this.limit - this.#size);
    if (this.#size + kept.length > this.#memory.length) {
      const room = Math.min(Math.max(this.#size, kept.length), this.limit - this.#size);
      this.#memory = concatBytes([this.bytes, new Uint8Array(room)]) as Uint8Array<ArrayBuffer>;
    }
    this.#memory.set(kept, this.#size);
    this.#size += kept.length;
    if (kept.length < piece.length) {
      throw new Broken("capped", `the answer passed ${this.limit} bytes`);
    }
  }

  /** Moves exactly `size` bytes here, and returns them. */
  async take(inbox: Inbox, size: number): Promise<Uint8Array> {
    const start = this.#size;
    while (this.#size - start < size) this.add(await inbox.some(size - (this.#size - start)));
    return this.#memory.subarray(start, this.#size);
  }
}
