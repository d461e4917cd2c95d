import assert from "node:assert/strict";
import { toBytes } from "./bytes.ts";
import { decodeGraftState, encodeGraftState, type GraftState } from "./graft_state.ts";

const STATE: GraftState = {
  remaining: ["a".repeat(40)],
  created: ["b".repeat(40)],
  user: "Ren\xe9",
  date: "",
  base: "tip",
  log: true,
  noCommit: false,
};

Deno.test("a graft state survives being written and read", () => {
  assert.deepEqual(decodeGraftState(encodeGraftState(STATE)), STATE);
});

Deno.test("the older graft state is a list of changesets", () => {
  const { remaining, created } = decodeGraftState(toBytes(`${STATE.remaining[0]}\n`));
  assert.deepEqual([remaining, created], [STATE.remaining, undefined]);
});

Deno.test("a damaged graft state is refused", () => {
  for (
    const bytes of [encodeGraftState(STATE).slice(0, 20), toBytes("1\n\x01"), toBytes("junk\n")]
  ) {
    assert.throws(() => decodeGraftState(bytes), /graftstate is damaged/);
  }
});
