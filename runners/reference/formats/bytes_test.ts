import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { allocateBytes, concatBytes, toBytes, toByteString } from "./bytes.ts";

Deno.test("a byte string has one character for each byte, even where they are UTF-8", () => {
  const pieces = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: "binary" }).map((text) => Buffer.from(text)),
    fc.constantFrom("\ufeff", "\ufffd", "\u{10000}", "a".repeat(5000)).map((s) => Buffer.from(s)),
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 4 }), fc.nat(3), (list, start) => {
      const expected = Buffer.concat(list);
      assert.equal(toByteString(concatBytes(list), start), expected.toString("latin1", start));
      assert.ok(expected.equals(toBytes(expected.toString("latin1"))));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("allocated arrays start zeroed and do not overlap", () => {
  const arrays = Array.from({ length: 200 }, (_, n) => allocateBytes(n * 23));
  arrays.forEach((bytes, n) => {
    assert.deepEqual(bytes, new Uint8Array(n * 23));
    bytes.fill(n);
  });
  arrays.forEach((bytes, n) => assert.ok(bytes.every((byte) => byte === n)));
});
