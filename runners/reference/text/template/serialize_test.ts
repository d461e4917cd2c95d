import assert from "node:assert/strict";
import { toBytes, toHex } from "../../formats/bytes.ts";
import { type Data, Recoded, toCbor, toJson, toPickle } from "./serialize.ts";

Deno.test("JSON keeps a byte that is not UTF-8 as a lone surrogate", () => {
  assert.equal(toJson("\xc3\xa9\xff<", { asciiOnly: true }), '"\\u00e9\\udcff\\u003c"');
  assert.equal(toJson("\xc3\xa9\xff<", { asciiOnly: false }), '"\xc3\xa9\xed\xb3\xbf<"');
});

Deno.test("JSON takes the stored form of text that lost characters", () => {
  assert.equal(toJson([new Recoded("?", "\xc3\xa9")], { asciiOnly: true }), '["\\u00e9"]');
});

Deno.test("CBOR uses the shortest head and sorts keys", () => {
  const data = new Map<string, Data>([["b", [23, 24, 256, 2 ** 32, -1]], ["a", null]]);
  assert.equal(toHex(toBytes(toCbor(data))), "a24161f64162851718181901001b000000010000000020");
});

Deno.test("a pickle has byte strings with a little-endian length, and marks before containers", () => {
  const data = new Map<string, Data>([["k", [-7, true, null, "\xff"]]]);
  assert.equal(toPickle(data), "(B\x01\0\0\0k(I-7\n\x88NB\x01\0\0\0\xffld");
});
