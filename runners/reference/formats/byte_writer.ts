import { type ByteString, fromHex, toBytes } from "./bytes.ts";
import type { Node } from "./node.ts";

/** Collects big-endian fields in a buffer that grows. */
export class ByteWriter {
  #buffer = new Uint8Array(64);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  uint8(value: number): this {
    const at = this.#reserve(1);
    this.#buffer[at] = value;
    return this;
  }

  uint16(value: number): this {
    return this.uint8(value >>> 8).uint8(value);
  }

  uint32(value: number): this {
    const at = this.#reserve(4);
    setInt32At(this.#buffer, at, value);
    return this;
  }

  int32(value: number): this {
    return this.uint32(value);
  }

  bytes(bytes: Uint8Array): this {
    const at = this.#reserve(bytes.length);
    this.#buffer.set(bytes, at);
    return this;
  }

  text(text: ByteString): this {
    return this.bytes(toBytes(text));
  }

  node(node: Node): this {
    return this.bytes(fromHex(node));
  }

  /** What has been written so far. Later writes change the result only after `clear`. */
  finish(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Starts again in the same memory. */
  clear(): void {
    this.#length = 0;
  }

  #reserve(length: number): number {
    const start = this.#length;
    this.#length += length;
    if (this.#length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(this.#length, this.#buffer.length * 2));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    return start;
  }
}

export function setInt32At(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value >>> 24;
  bytes[at + 1] = value >>> 16;
  bytes[at + 2] = value >>> 8;
  bytes[at + 3] = value;
}
