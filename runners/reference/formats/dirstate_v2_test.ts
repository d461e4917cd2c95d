import assert from "node:assert/strict";
import { type DirstateEntry, type DirstateRecord, entryFor } from "./dirstate.ts";
import { decodeDocket, decodeTree, encodeTree } from "./dirstate_v2.ts";

const RECORD: DirstateRecord = {
  parents: ["11".repeat(20), "22".repeat(20)],
  entries: new Map<string, DirstateEntry>([
    ["a", entryFor({ tracked: false, inP1: true })!],
    ["a/b/\xe9", entryFor({ tracked: true, inP1: false })!],
    ["a.b/merged", entryFor({ tracked: true, inP1: true, fromP2: true })!],
    ["script", { state: "n", mode: 0o100755, size: 5, mtime: 1000 }],
  ]),
  copies: new Map([["a/b/\xe9", "a"]]),
};

Deno.test("a version 2 dirstate gives back its parents, entries and copies", () => {
  const { docket, data } = encodeTree(RECORD);
  assert.deepEqual(decodeTree(decodeDocket(docket), data), RECORD);
});

Deno.test("a data file that is cut short or loops is refused", () => {
  const { docket: bytes, data } = encodeTree(RECORD);
  const docket = decodeDocket(bytes);
  assert.throws(() => decodeTree(docket, data.subarray(0, data.length - 1)), /cut short/);
  new DataView(data.buffer, data.byteOffset).setUint32(docket.rootOffset + 14, docket.rootOffset);
  assert.throws(() => decodeTree(docket, data), /more nodes than it can hold/);
});
