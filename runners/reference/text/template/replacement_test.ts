import assert from "node:assert/strict";
import { substitute } from "./replacement.ts";

Deno.test("groups are inserted by number or name, and one that took no part is empty", () => {
  assert.equal(substitute(/(?<x>a)|(b)/, "[\\g<x>\\2\\g<0>]", "ab"), "[aa][bb]");
});

Deno.test("a dollar is plain text, and escapes are Python's", () => {
  assert.equal(substitute(/a/, "$&\\n\\101\\.", "a"), "$&\nA\\.");
});

Deno.test("a bad replacement is refused even where nothing matches", () => {
  for (const bad of ["\\2", "\\g<y>", "\\q", "\\"]) {
    assert.equal(substitute(/(a)/, bad, ""), undefined, bad);
  }
});
