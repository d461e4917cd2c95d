import assert from "node:assert/strict";
import { TextCache } from "./text_cache.ts";

/** Adds a text of one repeated byte, in memory that the cache hands out. */
function addText(cache: TextCache, rev: number, recyclable: boolean): Uint8Array {
  const text = cache.allocate(10_000).fill(rev);
  cache.add({ rev, text, checked: true, recyclable });
  return text;
}

Deno.test("memory is used again only once its text has left, and was never lent", () => {
  const cache = new TextCache();
  const texts = Array.from({ length: 100 }, (_, rev) => addText(cache, rev, rev % 3 !== 0));
  for (const [rev, text] of texts.entries()) {
    assert.equal(cache.get(rev)?.text, rev >= 84 ? text : undefined);
    if (rev % 3 === 0 || rev >= 84) assert.ok(text.every((byte) => byte === rev), `text ${rev}`);
  }
  assert.ok(new Set(texts.map(({ buffer }) => buffer)).size < 60);
});

Deno.test("a text beyond the cache's size stays, alone", () => {
  const cache = new TextCache();
  addText(cache, 0, false);
  cache.add({ rev: 1, text: new Uint8Array(17 << 20), checked: false, recyclable: false });
  assert.deepEqual([cache.get(0), cache.get(1)?.rev], [undefined, 1]);
});

Deno.test("memory that the cache did not hand out is never written to", () => {
  const cache = new TextCache();
  const file = new Uint8Array(10_000).fill(200);
  cache.add({ rev: 0, text: file, checked: true, recyclable: false });
  for (let rev = 1; rev < 100; rev++) {
    const text = rev % 2
      ? cache.allocate(10_000).fill(rev)
      : cache.moveToSpare(new Uint8Array(10_000).fill(rev));
    cache.add({ rev, text, checked: true, recyclable: false });
    cache.recycleAll();
  }
  assert.ok(file.every((byte) => byte === 200));
  for (let rev = 84; rev < 100; rev++) assert.ok(cache.get(rev).text.every((byte) => byte === rev));
});
