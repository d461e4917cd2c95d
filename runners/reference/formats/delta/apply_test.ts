import assert from "node:assert/strict";
import fc from "fast-check";
import { ByteWriter } from "../byte_writer.ts";
import { toBytes, toByteString } from "../bytes.ts";
import { applyDelta, applyDeltas } from "./apply.ts";

function hunk(start: number, end: number, data: string): ByteWriter {
  return new ByteWriter().uint32(start).uint32(end).uint32(data.length).text(data);
}

Deno.test("a folded chain gives the text that its edits give one by one", () => {
  const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(8), fc.string({ maxLength: 6 })));
  const property = fc.property(fc.string(), edits, (base, steps) => {
    let text = base;
    const deltas = steps.map(([at, removed, data]) => {
      const [start, end] = [at, at + removed].map((edge) => Math.min(edge, text.length));
      text = text.slice(0, start) + data + text.slice(end);
      return hunk(start, end, data).finish();
    });
    assert.equal(toByteString(applyDeltas(toBytes(base), deltas)), text);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("a delta that is cut, overlaps or passes the base's end is refused", () => {
  const apply = (delta: Uint8Array) => () => applyDelta(toBytes("abcd"), delta);
  assert.throws(apply(hunk(0, 1, "xy").finish().subarray(0, 13)), /cannot be decoded/);
  assert.throws(apply(hunk(0, 1, "").finish().subarray(0, 5)), /cannot be decoded/);
  assert.throws(apply(hunk(0, 3, "").bytes(hunk(2, 4, "").finish()).finish()), /invalid patch/);
  assert.throws(apply(hunk(0, 5, "").finish()), /invalid patch/);
});
