import assert from "node:assert/strict";
import { mergeTagFiles } from "./merge_tags.ts";

/** "1a 2b" is the tag a on node 11…1, then the tag b on node 22…2. */
function tags(short: string): string {
  return short.split(" ").map(([digit, name]) => `${digit.repeat(40)} ${name}\n`).join("");
}

Deno.test("the longer history of a tag wins, and new tags go first", () => {
  const result = mergeTagFiles(tags("1a"), tags("1a 2a"), tags("1a 3a 4a 5b"));
  assert.deepEqual(result, { text: tags("5b 1a 2a 3a 4a"), disputed: [] });
});

Deno.test("a tag whose lines one side deleted is removed", () => {
  assert.equal(mergeTagFiles(tags("1a 2b"), tags("1a 2b"), tags("2b")).text, tags("1a 0a 2b"));
});

Deno.test("histories of one length with different ends are disputed", () => {
  assert.deepEqual(mergeTagFiles(tags("1a"), tags("1a 2a"), tags("1a 3a")).disputed, ["a"]);
});
