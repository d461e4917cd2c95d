import { type ByteString, toByteString, toHex } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { type Node, NODE_SIZE } from "./node.ts";

/** Reads big-endian fields in order from bytes in memory; `what` names them in errors. */
export class ByteReader {
  offset = 0;

  constructor(private readonly bytes: Uint8Array, private readonly what: ByteString) {}

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  uint8(): number {
    return this.bytes[this.advance(1)];
  }

  uint32(): number {
    return this.int32() >>> 0;
  }

  int32(): number {
    return int32At(this.bytes, this.advance(4));
  }

  /** A view of the next bytes, not a copy. */
  take(length: number): Uint8Array {
    return this.bytes.subarray(this.advance(length), this.offset);
  }

  text(length: number): ByteString {
    return toByteString(this.bytes, this.advance(length), this.offset);
  }

  node(): Node {
    return toHex(this.bytes, this.advance(NODE_SIZE), this.offset);
  }

  private advance(length: number): number {
    const start = this.offset;
    if (length < 0 || length > this.remaining) {
      throw new Abort(
        `${this.what} is cut short at byte ${start} ` +
          `(got ${this.remaining} bytes, expected ${length})`,
      );
    }
    this.offset += length;
    return start;
  }
}

export function int32At(bytes: Uint8Array, at: number): number {
  return bytes[at] << 24 | bytes[at + 1] << 16 | bytes[at + 2] << 8 | bytes[at + 3];
}
