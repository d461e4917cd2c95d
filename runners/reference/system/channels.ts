import { type ByteString, toBytes, toByteString } from "../formats/bytes.ts";
import type { Streams } from "./world.ts";

/** Pending text is a tree of its pieces, which is cheap only while it is young and small. */
const FLUSH_SIZE = 8192;

export interface CaptureOptions {
  /** Takes standard error too. */
  readonly errors?: boolean;
  /** Takes the output of hooks and other child processes too. */
  readonly children?: boolean;
}

/** A command's three streams: buffered output that stays in order with errors, and captures. */
export class Channels {
  #pending: ByteString = "";
  readonly #captures: (CaptureOptions & { text: ByteString })[] = [];

  constructor(public streams: Streams) {}

  get capturesChildren(): boolean {
    return this.#captures.some((capture) => capture.children);
  }

  write(data: ByteString | Uint8Array): void {
    const capture = this.#captures.at(-1);
    if (capture === undefined && typeof data !== "string" && data.length >= FLUSH_SIZE) {
      this.flush();
      return this.streams.stdout.write(data);
    }
    const text = typeof data === "string" ? data : toByteString(data);
    if (capture !== undefined) capture.text += text;
    else if ((this.#pending += text).length >= FLUSH_SIZE || this.#toTerminal) this.flush();
  }

  writeError(data: ByteString | Uint8Array): void {
    if (this.#captures.at(-1)?.errors) return this.write(data);
    this.flush();
    this.streams.stderr.write(typeof data === "string" ? toBytes(data) : data);
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    if (text !== "") this.streams.stdout.write(toBytes(text));
  }

  startCapture(options: CaptureOptions): void {
    this.#captures.push({ ...options, text: "" });
  }

  endCapture(): ByteString {
    return this.#captures.pop()!.text;
  }

  /** One line without its end, or undefined at the end of input. It reads no byte beyond. */
  readLine(): ByteString | undefined {
    this.flush();
    const byte = new Uint8Array(1);
    let line = "";
    while (this.streams.stdin.read(byte) === 1) {
      if (byte[0] === 10) return line;
      line += String.fromCharCode(byte[0]);
    }
    return line || undefined;
  }

  #terminal: boolean | undefined;

  get #toTerminal(): boolean {
    return this.#terminal ??= this.streams.stdout.isTerminal ?? false;
  }
}
