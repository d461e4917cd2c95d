import { asBuffer, type ByteString, toByteString } from "../bytes.ts";
import type { ByteSource } from "../streams.ts";

const BUFFER_SIZE = 64 * 1024;
const LINE_FEED = 0x0a;

/**
 * The incoming side of a live connection, where lines alternate with counted bytes. It waits
 * only for bytes that the caller asked for, and keeps any others for the next call.
 */
export class WireInput implements ByteSource {
  readonly #source: ByteSource;
  readonly #buffer: Uint8Array = new Uint8Array(BUFFER_SIZE);
  #start = 0;
  #end = 0;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  #fill(): boolean {
    if (this.#start < this.#end) return true;
    this.#start = 0;
    this.#end = 0;
    this.#end = this.#source.read(this.#buffer);
    return this.#end > 0;
  }

  read(into: Uint8Array): number {
    if (into.length === 0 || !this.#fill()) return 0;
    const count = Math.min(into.length, this.#end - this.#start);
    into.set(this.#buffer.subarray(this.#start, this.#start += count));
    return count;
  }

  /** The next line with its line feed, which is missing at the end or after `limit` bytes. */
  line(limit: number = BUFFER_SIZE): ByteString {
    let text = "";
    while (text.length < limit && this.#fill()) {
      const available = this.#buffer.subarray(this.#start, this.#end)
        .subarray(0, limit - text.length);
      const length = asBuffer(available).indexOf(LINE_FEED) + 1;
      text += toByteString(this.#buffer, this.#start, this.#start += length || available.length);
      if (length > 0) break;
    }
    return text;
  }

  /** The next `size` bytes, or fewer at the end. Memory grows only with what has arrived. */
  text(size: number): ByteString {
    let text = "";
    while (text.length < size && this.#fill()) {
      const count = Math.min(size - text.length, this.#end - this.#start);
      text += toByteString(this.#buffer, this.#start, this.#start += count);
    }
    return text;
  }
}
