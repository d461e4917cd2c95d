import assert from "node:assert/strict";
import fc from "fast-check";
import { fromHex, toBytes, toByteString, toHex } from "../bytes.ts";
import { decodeBase85 } from "./base85.ts";
import { blobId, decodeBinaryLines, formatBinaryHunk } from "./binary_hunk.ts";
import { applyGitDelta } from "./delta.ts";

Deno.test("an empty file has git's well-known blob id", () => {
  assert.equal(blobId(new Uint8Array()), "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391");
});

Deno.test("a binary hunk decodes to its content", () => {
  fc.assert(fc.property(fc.uint8Array({ size: "large" }), (data) => {
    const lines = formatBinaryHunk(data).split("\n").slice(2, -2);
    assert.equal(toHex(decodeBinaryLines(lines)), toHex(data));
  }));
});

Deno.test("damaged base 85 is refused with its position", () => {
  assert.throws(() => decodeBase85("00.00"), /character at position 2/);
  assert.throws(() => decodeBase85("00000~~~~~"), /sequence at position 5/);
});

Deno.test("a git delta copies and inserts, and may not reach outside its input", () => {
  const apply = (hex: string): string => toByteString(applyGitDelta(toBytes("abcd"), fromHex(hex)));
  assert.equal(apply("0403910102017a"), "bcz");
  assert.throws(() => apply("0403910302"), /past the end/);
  assert.throws(() => apply("0403057a"), /cut short/);
  assert.throws(() => apply("040300"), /opcode 0/);
});
