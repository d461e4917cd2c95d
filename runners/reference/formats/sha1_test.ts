import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { sha1Hex } from "./sha1.ts";

Deno.test("sha1Hex agrees with the platform at every padding length and split", () => {
  for (let length = 0; length < 200; length++) {
    const bytes = Uint8Array.from({ length }, (_, at) => at * 37 + length);
    const cut = length * 7 % (length + 1);
    const expected = createHash("sha1").update(bytes).digest("hex");
    assert.equal(sha1Hex(bytes.subarray(0, cut), bytes.subarray(cut)), expected);
  }
});
