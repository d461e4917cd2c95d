/** Reads HTTP responses from a connection. */
import { Abort } from "../errors.ts";
import { StreamReader } from "../stream_reader.ts";
import {
  decodeChunkSize,
  decodeResponseHead,
  HttpSyntaxError,
  isChunked,
  MAX_HEAD_SIZE,
  type ResponseHead,
  sizeHeader,
} from "./message.ts";

function incomplete(detail = ""): Abort {
  return new Abort(`HTTP request error (incomplete response${detail})`, {
    hint: "this may be an intermittent network failure; if the error persists, " +
      "consider contacting the network or server operator",
  });
}

function isBlank(line: string): boolean {
  return line === "\r\n" || line === "\n";
}

/** The next final response's head, or undefined if the server closed the connection instead. */
export function readResponseHead(input: StreamReader): ResponseHead | undefined {
  const limit = input.offset + MAX_HEAD_SIZE;
  while (!input.atEnd()) {
    let text = input.line(MAX_HEAD_SIZE);
    // Another protocol's greeting fails here, and not after a wait for a blank line.
    decodeResponseHead(text);
    for (let line = ""; !isBlank(line); text += line) {
      line = input.line(MAX_HEAD_SIZE);
      if (line === "") throw incomplete();
      if (input.offset > limit) throw new HttpSyntaxError("the HTTP response's head is too long");
    }
    const head = decodeResponseHead(text);
    if (head.status >= 200) return head;
  }
  return undefined;
}

function* counted(input: StreamReader, size: number, tellSize: boolean): Generator<Uint8Array> {
  for (let got = 0; got < size;) {
    const view = input.view(size - got);
    if (view.length === 0) throw incomplete(tellSize ? `; expected ${size} bytes got ${got}` : "");
    got += view.length;
    yield view;
  }
}

function* chunked(input: StreamReader): Generator<Uint8Array> {
  for (;;) {
    const size = decodeChunkSize(input.line(MAX_HEAD_SIZE));
    if (size === undefined) throw incomplete();
    if (size === 0) break;
    yield* counted(input, size, false);
    if (!isBlank(input.line(MAX_HEAD_SIZE))) throw incomplete();
  }
  // Trailers carry nothing that the protocol uses.
  while (!input.atEnd() && !isBlank(input.line(MAX_HEAD_SIZE)));
}

/** Whether the body tells where it ends; if not, it ends with the connection. */
export function isDelimited({ headers }: ResponseHead): boolean {
  return isChunked(headers) || headers.has("content-length");
}

export function responseBody(input: StreamReader, { status, headers }: ResponseHead): StreamReader {
  if (status === 204 || status === 304) return StreamReader.ofChunks([]);
  if (isChunked(headers)) return StreamReader.ofChunks(chunked(input));
  const size = sizeHeader(headers, "content-length");
  return StreamReader.ofChunks(size === undefined ? input.chunks() : counted(input, size, true));
}
