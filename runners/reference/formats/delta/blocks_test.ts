import assert from "node:assert/strict";
import fc from "fast-check";
import { toBytes, toByteString, toHex } from "../bytes.ts";
import { applyDelta } from "./apply.ts";
import { matchingBlocks } from "./blocks.ts";
import { makeDelta } from "./make.ts";

/** Each letter is a line. */
function text(letters: string): Uint8Array {
  return toBytes(letters.replace(/./g, "$&\n"));
}

function blocks(a: string, b: string): string {
  return matchingBlocks(text(a), text(b)).map((block) => Object.values(block).join(",")).join(" ");
}

Deno.test("the blocks of empty texts are the end marker alone", () => {
  assert.equal(blocks("", ""), "0,0,0,0");
  assert.equal(blocks("ab", ""), "2,2,0,0");
});

Deno.test("the longest run wins over more matching lines", () => {
  assert.equal(blocks("p1q2r3abc", "abcp4q5r"), "6,9,0,3 9,9,8,8");
});

Deno.test("a delta replaces whole lines, and is empty for equal texts", () => {
  assert.equal(toHex(makeDelta(text("abc"), text("axc"))), "000000020000000400000002780a");
  assert.equal(makeDelta(text("abc"), text("abc")).length, 0);
});

Deno.test("a delta recreates the new text", () => {
  const texts = fc.string({
    unit: fc.constantFrom("a", "b", "\n", "\n", "\r", "\xff"),
    size: "medium",
  });
  fc.assert(fc.property(texts, texts, (old, next) => {
    const delta = makeDelta(toBytes(old), toBytes(next));
    assert.equal(toByteString(applyDelta(toBytes(old), delta)), next);
  }));
});
