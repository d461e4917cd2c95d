import { asBuffer, type ByteString, NO_BYTES, toByteString } from "../../formats/bytes.ts";
import {
  decodeChunkSize,
  decodeRequestHead,
  HttpSyntaxError,
  isChunked,
  MAX_HEAD_SIZE,
  type RequestHead,
  sizeHeader,
} from "../../formats/http/message.ts";
import type { ByteSink } from "../../formats/streams.ts";

const BUFFER_SIZE = 64 * 1024;
const LINE_FEED = 10;

/** Reads one request after another from a client, without holding up the other clients. */
export class RequestReader {
  readonly #buffer: Uint8Array = new Uint8Array(BUFFER_SIZE);
  #unread: Uint8Array = NO_BYTES;

  constructor(private readonly connection: Pick<Deno.Conn, "read">) {}

  async #fill(): Promise<boolean> {
    if (this.#unread.length === 0) {
      this.#unread = this.#buffer.subarray(0, await this.connection.read(this.#buffer) ?? 0);
    }
    return this.#unread.length > 0;
  }

  #take(size: number): Uint8Array {
    const piece = this.#unread.subarray(0, size);
    this.#unread = this.#unread.subarray(size);
    return piece;
  }

  async #line(limit: number): Promise<ByteString> {
    let line = "";
    while (!line.endsWith("\n")) {
      if (!await this.#fill()) throw new HttpSyntaxError("the request ends early");
      line += toByteString(
        this.#take(asBuffer(this.#unread).indexOf(LINE_FEED) + 1 || BUFFER_SIZE),
      );
      if (line.length > limit) throw new HttpSyntaxError("the request's headers are too long");
    }
    return line;
  }

  async #block(): Promise<ByteString> {
    let text = "";
    for (let line; !/^\r?\n$/.test(line = await this.#line(MAX_HEAD_SIZE - text.length));) {
      text += line;
    }
    return text;
  }

  async #copy(size: number, sink: ByteSink): Promise<void> {
    for (let left = size; left > 0;) {
      if (!await this.#fill()) throw new HttpSyntaxError(`the request ends ${left} bytes early`);
      const piece = this.#take(left);
      sink.write(piece);
      left -= piece.length;
    }
  }

  /** Undefined if the client has closed the connection. */
  async head(): Promise<RequestHead | undefined> {
    return await this.#fill() ? decodeRequestHead(await this.#block()) : undefined;
  }

  async body({ headers }: RequestHead, sink: ByteSink): Promise<void> {
    if (!isChunked(headers)) {
      return await this.#copy(sizeHeader(headers, "content-length") ?? 0, sink);
    }
    for (;;) {
      const size = decodeChunkSize(await this.#line(BUFFER_SIZE));
      if (size === undefined) throw new HttpSyntaxError("malformed chunk size in the request");
      if (size === 0) return void await this.#block();
      await this.#copy(size, sink);
      await this.#line(2);
    }
  }
}
