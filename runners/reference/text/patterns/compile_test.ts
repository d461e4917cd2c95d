import assert from "node:assert/strict";
import { compilePatterns, type PatternRole } from "./compile.ts";
import { splitPattern } from "./pattern.ts";
import { parsePatternFile } from "./pattern_file.ts";

const PATHS = ["a.c", "a]", "d/a.c", "d/e/b.h", "dd/\xe9"];

function selected(pattern: string, role: PatternRole = "arguments"): string[] {
  return PATHS.filter(compilePatterns([splitPattern(pattern, "path")], role).matches);
}

Deno.test("each kind of pattern selects its files", () => {
  const expectations: Record<string, string[]> = {
    "d": ["d/a.c", "d/e/b.h"],
    "glob:*.c": ["a.c"],
    "glob:**/*.{c,h}": ["a.c", "d/a.c", "d/e/b.h"],
    "glob:a[]]": ["a]"],
    "glob:d": [],
    "glob:dd/[!a]": ["dd/\xe9"],
    "relglob:a.c": ["a.c", "d/a.c"],
    "re:a": ["a.c", "a]"],
    "relre:(?i)B\\.H": ["d/e/b.h"],
    "rootfilesin:d": ["d/a.c"],
  };
  for (const [pattern, paths] of Object.entries(expectations)) {
    assert.deepEqual(selected(pattern), paths, pattern);
  }
});

Deno.test("a glob in a filter takes in the directory that it matches", () => {
  assert.deepEqual(selected("glob:?", "filter"), ["d/a.c", "d/e/b.h"]);
});

Deno.test("directories beside the fixed part of a pattern are pruned", () => {
  const { mayContain } = compilePatterns([{ kind: "glob", text: "d/e/*.h" }], "arguments");
  assert.deepEqual(["", "d", "d/e", "d/f", "dd"].filter(mayContain), ["", "d", "d/e"]);
});

Deno.test("an invalid pattern is refused with the file that it came from", () => {
  assert.throws(
    () => compilePatterns([{ kind: "relre", text: "(", source: "rules" }], "filter"),
    { message: "rules: invalid pattern (relre): (" },
  );
});

Deno.test("a pattern file keeps its syntax until the next valid change", () => {
  const unknown: string[] = [];
  const text = "a # note\nsyntax: glob\nsyntax: other\n\nb\\#\nre:c\r\n";
  const lines = parsePatternFile(text, (name) => unknown.push(name));
  assert.deepEqual(lines.map(({ lineNumber, pattern }) => [lineNumber, pattern]), [
    [1, "relre:a"],
    [5, "relglob:b#"],
    [6, "relre:c"],
  ]);
  assert.deepEqual(unknown, ["other"]);
});
