import assert from "node:assert/strict";
import { shrink } from "./shrink.ts";

const NUMBERS = Array.from({ length: 40 }, (_, number) => number);

Deno.test("only the items that the failure needs are left, in their order", async () => {
  const needed = [3, 17, 18, 39];
  const kept = await shrink(
    NUMBERS,
    (items) => Promise.resolve(needed.every((item) => items.includes(item))),
  );
  assert.deepEqual(kept, needed);
});

Deno.test("an item that is needed only while an earlier one is there goes too", async () => {
  const fails = (items: readonly number[]): boolean =>
    items.includes(2) && (!items.includes(0) || items.includes(1));
  assert.deepEqual(await shrink([0, 1, 2], (items) => Promise.resolve(fails(items))), [2]);
});

Deno.test("a failure that needs nothing shrinks to nothing", async () => {
  assert.deepEqual(await shrink(NUMBERS, () => Promise.resolve(true)), []);
});
