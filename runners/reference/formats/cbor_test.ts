/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { fromHex, toHex } from "./bytes.ts";
import { type CborKey, type CborValue, decodeCbor, encodeCbor } from "./cbor.ts";
import { Abort } from "./errors.ts";

const VALUES: readonly (readonly [CborValue, string])[] = [
  [0n, "00"],
  [23n, "17"],
  [24n, "1818"],
  [255n, "18ff"],
  [256n, "190100"],
  [65536n, "1a00010000"],
  [4294967296n, "1b0000000100000000"],
  [18446744073709551615n, "1bffffffffffffffff"],
  [-1n, "20"],
  [-25n, "3818"],
  [-18446744073709551616n, "3bffffffffffffffff"],
  ["", "40"],
  ["\xff\x00", "42ff00"],
  [true, "f5"],
  [false, "f4"],
  [null, "f6"],
  [[], "80"],
  [[1n, ["a"]], "8201814161"],
  [new Map<CborKey, CborValue>([["bb", 1n], ["a", null], ["c", []]]), "a34161f642626201416380"],
  [
    new Set([9223372036854775809n, 9223372036854775808n]),
    "d90102821b80000000000000001b8000000000000001",
  ],
  [new Set(["y", "x"]), "d901028241784179"],
];

Deno.test("values have Mercurial's bytes, and read back", () => {
  for (const [value, hex] of VALUES) {
    assert.equal(toHex(encodeCbor(value)), hex);
    assert.deepEqual(decodeCbor(fromHex(hex)), [value]);
  }
});

Deno.test("a byte string may come in chunks at the top level", () => {
  assert.deepEqual(decodeCbor(fromHex("5f4161426263ff01")), ["abc", 1n]);
});

Deno.test("what lies outside Mercurial's subset, or is cut short, is refused", () => {
  const refused =
    "6161 f93c00 9f01ff bf0101ff c001 f7 a18001 d901028180 815f4161ff 4261 8201 1c ff";
  for (const hex of refused.split(" ")) assert.throws(() => decodeCbor(fromHex(hex)), Abort, hex);
});
