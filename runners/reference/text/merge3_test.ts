import assert from "node:assert/strict";
import fc from "fast-check";
import { type ConflictStyle, hasConflictMarkers, mergeTexts } from "./merge3.ts";

const LABELS = ["mine", "theirs", "old"];

function merged(kind: ConflictStyle["kind"], base: string, local: string, other: string): string {
  return mergeTexts(base, local, other, { kind, labels: LABELS }).text;
}

Deno.test("changes to different lines are both kept", () => {
  const result = mergeTexts("a\nb\nc\n", "A\nb\nc\n", "a\nb\nC", { kind: "markers", labels: [] });
  assert.deepEqual(result, { text: "A\nb\nC", conflicts: false });
});

Deno.test("each style writes a conflict its own way", () => {
  const sides = ["x\n", "same\nl\n", "same\no\n"] as const;
  assert.equal(merged("markers", ...sides), "same\n<<<<<<< mine\nl\n=======\no\n>>>>>>> theirs\n");
  assert.equal(
    merged("markers3", ...sides),
    "<<<<<<< mine\nsame\nl\n||||||| old\nx\n=======\nsame\no\n>>>>>>> theirs\n",
  );
  assert.equal(
    merged("diff", ...sides),
    "<<<<<<<\n------- old\n+++++++ mine\n-x\n+same\n+l\n======= theirs\nsame\no\n>>>>>>>\n",
  );
  assert.equal(merged("union", ...sides), "same\nl\nsame\no\n");
  assert.equal(merged("local", ...sides), sides[1]);
  assert.equal(merged("other", ...sides), sides[2]);
});

Deno.test("markers take the line end of the local version", () => {
  const text = merged("markers", "x\r\n", "l\r\n", "o\r\n");
  assert.equal(text, "<<<<<<< mine\r\nl\r\n=======\r\no\r\n>>>>>>> theirs\r\n");
  assert.ok(hasConflictMarkers(text));
  assert.ok(!hasConflictMarkers("Title\n=======\n"));
});

Deno.test("a change on one side only, or the same on both, comes through whole", () => {
  const text = fc.string({ unit: fc.constantFrom("a\n", "b\n", "\n", "\xff", "\r") });
  fc.assert(fc.property(text, text, (base, changed) => {
    for (const [local, other] of [[base, changed], [changed, base], [changed, changed]]) {
      assert.equal(merged("markers", base, local, other), changed);
    }
  }));
});
