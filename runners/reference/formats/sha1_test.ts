import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { portableSha1Hex, sha1Hex } from "./sha1.ts";

Deno.test("sha1Hex agrees with the platform at every padding length and split", () => {
  // From here on, sha1Hex uses the system's library.
  const large = new Uint8Array(1 << 20);
  assert.equal(sha1Hex(large), createHash("sha1").update(large).digest("hex"));
  for (let length = 0; length < 200; length++) {
    const bytes = Uint8Array.from({ length }, (_, at) => at * 37 + length);
    const cut = length * 7 % (length + 1);
    const expected = createHash("sha1").update(bytes).digest("hex");
    const pieces = [bytes.subarray(0, cut), bytes.subarray(cut)];
    assert.equal(portableSha1Hex(pieces), expected);
    assert.equal(sha1Hex(...pieces), expected);
  }
});
