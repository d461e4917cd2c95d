import assert from "node:assert/strict";
import { toBytes, toByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { StreamReader } from "../stream_reader.ts";
import { readResponseHead, responseBody } from "./response.ts";

const CHUNKED =
  "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2;x=y\r\nab\r\n1\r\nc\r\n0\r\n";
const COUNTED = "HTTP/1.1 200 OK\r\ncontent-LENGTH: 2\r\n\r\nde";

function bodies(text: string): string[] {
  const input = StreamReader.ofChunks(Array.from(text, toBytes));
  const found: string[] = [];
  for (let head; (head = readResponseHead(input)) !== undefined;) {
    found.push(toByteString(responseBody(input, head).rest()));
  }
  return found;
}

Deno.test("responses follow each other on a connection, however their bodies end", () => {
  const text =
    `HTTP/1.1 100 Continue\r\n\r\n${CHUNKED}Trailer: t\r\n\r\n${COUNTED}HTTP/1.0 200 OK\r\n\r\nrest`;
  assert.deepEqual(bodies(text), ["abc", "de", "rest"]);
});

Deno.test("a response that is cut anywhere is an error", () => {
  for (const text of [CHUNKED, COUNTED]) {
    for (let size = 1; size < text.length; size++) {
      assert.throws(() => bodies(text.slice(0, size)), Abort, `cut at ${size}`);
    }
  }
});
