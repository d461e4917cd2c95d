import { NO_BYTES } from "../../bytes.ts";
import type { StreamReader } from "../../stream_reader.ts";
import { DamagedCompression } from "../damage.ts";

/** Reads up to 24 bits at a time, highest first, and loads no byte before it is needed. */
export class BitReader {
  readonly #input: StreamReader;
  #bytes: Uint8Array = NO_BYTES;
  #position = 0;
  #bits = 0;
  #count = 0;

  constructor(input: StreamReader) {
    this.#input = input;
  }

  peek(width: number): number {
    while (this.#count < width) {
      if (this.#position === this.#bytes.length) this.#refill();
      this.#bits = this.#bits << 8 | this.#bytes[this.#position++];
      this.#count += 8;
    }
    return this.#bits >>> this.#count - width & (1 << width) - 1;
  }

  skip(width: number): void {
    this.#count -= width;
  }

  read(width: number): number {
    const value = this.peek(width);
    this.#count -= width;
    return value;
  }

  int32(): number {
    return this.read(16) << 16 | this.read(16);
  }

  /** Hands the bytes after the last one read back to the input. */
  finish(): void {
    this.#input.unread(this.#bytes.length - this.#position);
  }

  #refill(): void {
    this.#bytes = this.#input.view();
    this.#position = 0;
    if (this.#bytes.length === 0) throw new DamagedCompression("bzip2", "it ends too early");
  }
}

/** Writes up to 24 bits at a time, highest first. */
export class BitWriter {
  #bytes = new Uint8Array(4096);
  #length = 0;
  #bits = 0;
  #count = 0;

  write(width: number, value: number): void {
    this.#bits = this.#bits << width | value;
    for (this.#count += width; this.#count >= 8; this.#count -= 8) {
      if (this.#length === this.#bytes.length) {
        const larger = new Uint8Array(this.#length * 2);
        larger.set(this.#bytes);
        this.#bytes = larger;
      }
      this.#bytes[this.#length++] = this.#bits >>> this.#count - 8;
    }
  }

  int32(value: number): void {
    this.write(16, value >>> 16);
    this.write(16, value & 0xffff);
  }

  padToByte(): void {
    this.write(-this.#count & 7, 0);
  }

  /** The whole bytes written since the last call; valid until the next write. */
  flush(): Uint8Array {
    const bytes = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return bytes;
  }
}
