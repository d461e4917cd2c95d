import { type ByteString, toBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { keepsAlive, type ResponseHead } from "../../formats/http/message.ts";
import { isDelimited, readResponseHead, responseBody } from "../../formats/http/response.ts";
import { type Chunks, StreamReader } from "../../formats/stream_reader.ts";
import { isSystemError } from "../../system/libc.ts";
import { type Connection, NetworkError } from "../../system/socket.ts";

/** The most of an unread body that is skipped for the sake of using its connection again. */
const MAX_SKIPPED = 64 * 1024;

export interface HttpResponse extends ResponseHead {
  readonly body: StreamReader;
}

/** The server closed the connection before it began to answer. */
export class ConnectionClosed extends NetworkError {}

function isDisconnection(error: unknown): boolean {
  return isSystemError(error, "EPIPE", "ECONNRESET");
}

/** One request after another on a connection. */
export class HttpConnection {
  readonly #input: StreamReader;
  #latest: HttpResponse | undefined;

  constructor(private readonly socket: Connection) {
    this.#input = StreamReader.from(socket);
  }

  /** Finishes reading the latest response, and tells whether another request can follow it. */
  recycle(): boolean {
    const latest = this.#latest;
    if (latest === undefined || !keepsAlive(latest) || !isDelimited(latest)) return false;
    try {
      return latest.body.takeUpTo(MAX_SKIPPED).length < MAX_SKIPPED;
    } catch (error) {
      if (error instanceof Abort) return false;
      throw error;
    }
  }

  exchange(head: ByteString, body: Chunks): HttpResponse {
    this.#latest = undefined;
    try {
      this.socket.write(toBytes(head));
      for (const piece of body) this.socket.write(piece);
    } catch (error) {
      // A server may refuse a request without reading all of it; its answer says why.
      if (!isDisconnection(error)) throw error;
    }
    let response: ResponseHead | undefined;
    try {
      response = readResponseHead(this.#input);
    } catch (error) {
      throw isSystemError(error, "ECONNRESET") ? new ConnectionClosed(error.reason) : error;
    }
    if (response === undefined) throw new ConnectionClosed("bad HTTP status line: ''");
    return this.#latest = { ...response, body: responseBody(this.#input, response) };
  }

  close(): void {
    this.socket.close();
  }
}
