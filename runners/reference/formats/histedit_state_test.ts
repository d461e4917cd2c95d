import assert from "node:assert/strict";
import { decodeHisteditState, encodeHisteditState, type HisteditState } from "./histedit_state.ts";

const [A, B, C] = ["a", "b", "c"].map((digit) => digit.repeat(40));

const STATE: HisteditState = {
  parent: A,
  originalHead: B,
  keep: true,
  rules: [{ verb: "fold", node: B }],
  replacements: [[A, []], [B, [A, C]]],
  backup: "/backup.hg",
  midStep: false,
};

Deno.test("a histedit state survives being written and read", () => {
  for (const state of [STATE, { ...STATE, midStep: true }]) {
    assert.deepEqual(decodeHisteditState(encodeHisteditState(state)), state);
  }
});

Deno.test("damage to a histedit state is reported with its line", () => {
  const text = encodeHisteditState(STATE);
  assert.throws(() => decodeHisteditState(text.slice(0, 50)), /line 3 should hold a changeset id/);
  assert.throws(() => decodeHisteditState(text.replace("\n1\n", "\n99999999999\n")), /line 11/);
});
