import assert from "node:assert/strict";
import { toBytes, toByteString } from "./bytes.ts";
import { decodeDirstate, encodeDirstate, entryFor, trackingOf } from "./dirstate.ts";

const PARENTS = "\x11".repeat(20) + "\0".repeat(20);
const ADDED_COPY = "a\0\0\0\0\xff\xff\xff\xff\xff\xff\xff\xff\0\0\0\x03\xe9\0b";

Deno.test("a dirstate decodes to its entries and encodes to the same bytes", () => {
  const record = decodeDirstate(toBytes(PARENTS + ADDED_COPY));
  assert.equal(record.parents[0], "11".repeat(20));
  assert.deepEqual([...record.entries], [["\xe9", { state: "a", mode: 0, size: -1, mtime: -1 }]]);
  assert.deepEqual([...record.copies], [["\xe9", "b"]]);
  assert.equal(toByteString(encodeDirstate(record)), PARENTS + ADDED_COPY);
});

Deno.test("a dirstate that is cut inside an entry is refused with the entry's offset", () => {
  for (let length = 1; length < ADDED_COPY.length; length++) {
    const bytes = toBytes(PARENTS + ADDED_COPY.slice(0, length));
    assert.throws(() => decodeDirstate(bytes), /damaged at byte 40/);
  }
});

Deno.test("each combination of tracking facts has an entry that gives it back", () => {
  for (let bits = 0; bits < 8; bits++) {
    const tracking = { tracked: !!(bits & 1), inP1: !!(bits & 2), fromP2: !!(bits & 4) };
    assert.deepEqual(trackingOf(entryFor(tracking)), tracking);
  }
});
