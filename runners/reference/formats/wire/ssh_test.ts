import assert from "node:assert/strict";
import { toBytes } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { StreamReader } from "../stream_reader.ts";
import { decodeUpload, encodeRequest, readArguments } from "./ssh.ts";

const reading = (text: string): StreamReader => StreamReader.ofBytes(toBytes(text));

Deno.test("a request is read back, and a request cut anywhere is refused", () => {
  const args = new Map([["extra", "\n\xff"], ["nodes", "abc"]]);
  const fields = "* 1\nextra 2\n\n\xffnodes 3\nabc";
  assert.equal(encodeRequest("known", args), `known\n${fields}`);
  assert.deepEqual(readArguments(reading(fields), "known"), args);
  for (let size = 0; size < fields.length; size++) {
    assert.throws(() => readArguments(reading(fields.slice(0, size)), "known"), Abort);
  }
});

Deno.test("a length of terabytes is only a length", () => {
  assert.throws(() => readArguments(reading("key 9000000\nab"), "lookup"), /ends after 2 of/);
  assert.throws(() => readArguments(reading("key 9000000000000\nab"), "lookup"), /the limit/);
  assert.throws(() => [...decodeUpload(reading("9000000000000\nab"))], /got 2 bytes/);
});

Deno.test("an upload ends at its empty piece, and leaves what follows", () => {
  const input = reading("2\nab1\nc0\nheads\n");
  assert.deepEqual(Array.from(decodeUpload(input), (piece) => piece.length), [2, 1]);
  assert.equal(input.line(), "heads\n");
});
