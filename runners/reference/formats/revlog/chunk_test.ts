import assert from "node:assert/strict";
import { toBytes, toByteString } from "../bytes.ts";
import { decodeChunk, encodeChunk } from "./chunk.ts";

Deno.test("a chunk's first byte tells its form, and every form decodes", () => {
  const long = "abc".repeat(100);
  const forms = [
    ["zlib", long, "x"],
    ["zstd", long, "("],
    ["none", long, "u"],
    ["zlib", "xyz", "u"],
    ["zlib", "\0raw", "\0"],
    ["zstd", "", ""],
  ] as const;
  for (const [engine, text, first] of forms) {
    const chunk = encodeChunk(toBytes(text), { engine });
    assert.equal(toByteString(chunk).slice(0, 1), first);
    assert.equal(toByteString(decodeChunk(chunk)), text);
  }
  assert.throws(() => decodeChunk(toBytes("?data")), /unknown compression type/);
});
