import assert from "node:assert/strict";
import {
  type Conflict,
  decodeMergeState,
  encodeMergeState,
  type MergeStateData,
} from "./merge_state.ts";
import { NULL_NODE } from "./node.ts";

const CONFLICT = {
  kind: "content",
  resolved: false,
  localKey: "a".repeat(40),
  localPath: "caf\xe9",
  basePath: "old",
  baseFileNode: "b".repeat(40),
  otherPath: "new",
  otherFileNode: "c".repeat(40),
  localFlags: "x",
} as const;

const STATE: MergeStateData = {
  local: "1".repeat(40),
  other: "2".repeat(40),
  labels: ["mine", "theirs", "old"],
  conflicts: new Map<string, Conflict>([
    ["both", CONFLICT],
    ["deleted", { ...CONFLICT, resolved: true, otherFileNode: NULL_NODE }],
    ["clash", { kind: "path", resolved: false, renamedTo: "clash~1", side: "l" }],
  ]),
  extras: new Map([["both", new Map([["merged", "yes"]])]]),
};

const { old, current } = encodeMergeState(STATE);

Deno.test("a merge state survives being written and read", () => {
  assert.deepEqual(decodeMergeState(old, current), { state: STATE, origin: "current" });
});

Deno.test("the older file wins if it was changed alone", () => {
  const { state, origin } = decodeMergeState(old.replace("\0u\0", "\0r\0"), current);
  assert.equal(origin, "old-differs");
  assert.deepEqual([...state.conflicts], [["both", {
    ...CONFLICT,
    resolved: true,
    otherFileNode: "",
  }]]);
});

Deno.test("damage to a merge state is reported with its file and place", () => {
  assert.throws(() => decodeMergeState("", current.slice(0, 50)), /state2.*byte 45 is cut short/);
  assert.throws(() => decodeMergeState("", "F\0\0\0\x03f\0u"), /entry for 'f' is malformed/);
  assert.throws(() => decodeMergeState("nonsense\n", ""), /state is damaged/);
});
