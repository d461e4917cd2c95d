import assert from "node:assert/strict";
import fc from "fast-check";
import { toBytes, toByteString } from "./bytes.ts";
import { applyDelta } from "./delta/apply.ts";
import { Manifest, type ManifestEntry } from "./manifest.ts";

const paths = fc.string({
  unit: fc.constantFrom("a", "/", ".", "\xff"),
  minLength: 1,
  maxLength: 3,
});
const entries = fc.record({
  node: fc.constantFrom("1".repeat(40), "2".repeat(40)),
  flag: fc.constantFrom("" as const, "x" as const),
}, { noNullPrototype: true });
const tables = fc.array(fc.tuple(paths, entries)).map((pairs) => new Map(pairs));

function lines(table: ReadonlyMap<string, ManifestEntry>): string {
  return Array.from(table, ([path, { node, flag }]) => `${path}\0${node}${flag}\n`).sort().join("");
}

Deno.test("lookups, differences and deltas agree with a plain table", () => {
  const property = fc.property(tables, tables, paths, (from, to, path) => {
    const [mine, theirs] = [from, to].map((table) => new Manifest(toBytes(lines(table))));
    assert.deepEqual(mine.get(path), from.get(path));
    assert.equal(mine.hasDirectory(path), from.keys().some((each) => each.startsWith(`${path}/`)));
    const changes = new Map(
      mine.diff(theirs).entries().map(([name, [, entry]]) => [name, entry ?? null]),
    );
    assert.equal(toByteString(applyDelta(mine.text, mine.deltaFor(changes))), lines(to));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
