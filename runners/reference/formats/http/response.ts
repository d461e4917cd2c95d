/** Reads HTTP responses from a connection. */
import { Abort } from "../errors.ts";
import type { ByteSource } from "../streams.ts";
import type { WireInput } from "../wire/input.ts";
import {
  decodeChunkSize,
  decodeResponseHead,
  HttpSyntaxError,
  isChunked,
  MAX_HEAD_SIZE,
  type ResponseHead,
  sizeHeader,
} from "./message.ts";

export interface ResponseBody extends ByteSource {
  /** Whether the body's own end has been read, so that the connection can be used again. */
  readonly complete: boolean;
}

function incomplete(detail = ""): Abort {
  return new Abort(`HTTP request error (incomplete response${detail})`, {
    hint: "this may be an intermittent network failure; if the error persists, " +
      "consider contacting the network or server operator",
  });
}

/** The next final response's head, or undefined if the server closed the connection instead. */
export function readResponseHead(input: WireInput): ResponseHead | undefined {
  for (let room = MAX_HEAD_SIZE;;) {
    let text = input.line();
    if (text === "") return undefined;
    // Checking the first line at once avoids waiting for a blank line that another protocol never sends.
    decodeResponseHead(text);
    for (let line = input.line(); line !== "\r\n" && line !== "\n"; line = input.line()) {
      if (line === "") throw incomplete();
      text += line;
      if (text.length > room) throw new HttpSyntaxError("the HTTP response's headers are too long");
    }
    const head = decodeResponseHead(text);
    if (head.status >= 200) return head;
    room -= text.length;
  }
}

function countedBody(input: WireInput, size: number): ResponseBody {
  let left = size;
  return {
    get complete(): boolean {
      return left === 0;
    },
    read(into: Uint8Array): number {
      if (left === 0) return 0;
      const count = input.read(into.subarray(0, left));
      if (count === 0) throw incomplete(`; expected ${size} bytes got ${size - left}`);
      left -= count;
      return count;
    },
  };
}

function chunkedBody(input: WireInput): ResponseBody {
  let left = 0;
  let complete = false;
  return {
    get complete(): boolean {
      return complete;
    },
    read(into: Uint8Array): number {
      if (left === 0 && !complete) {
        const size = decodeChunkSize(input.line());
        if (size === undefined) throw incomplete();
        left = size;
        complete = size === 0;
        // Trailers carry nothing that the protocol uses.
        while (complete && input.line().length > 2);
      }
      if (complete) return 0;
      const count = input.read(into.subarray(0, left));
      if (count === 0) throw incomplete();
      left -= count;
      if (left === 0) input.line(2);
      return count;
    },
  };
}

export function responseBody(input: WireInput, { status, headers }: ResponseHead): ResponseBody {
  if (status === 204 || status === 304) return countedBody(input, 0);
  if (isChunked(headers)) return chunkedBody(input);
  const size = sizeHeader(headers, "content-length");
  if (size !== undefined) return countedBody(input, size);
  return { complete: false, read: (into) => input.read(into) };
}
