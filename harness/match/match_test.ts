import assert from "node:assert/strict";
import fc from "fast-check";
import { fromArray } from "../bytes.ts";
import type { DialectName } from "../result.ts";
import { loadAligner } from "./align.ts";
import { type Comparison, comparison, matches } from "./compare.ts";
import { readExpectation } from "./expectation.ts";
import { outputBytes } from "./notation.ts";
import { readOutput } from "./output.ts";
import { compilePythonRegExp } from "./python_regexp.ts";
import { sandboxSubstitution, substituteCommonPatterns } from "./substitute.ts";
import { OutOfTime, withinTime } from "./time_limit.ts";

const same = (text: string): string => text;

function sides(
  expected: readonly string[],
  output: string,
  exitCode = 0,
  dialect: DialectName = "hg",
): Comparison {
  return comparison(
    expected.map((text) => readExpectation(text, dialect, (word) => word === "yes")),
    readOutput(output, exitCode, { dialect, recorded: same, accepted: same }),
    dialect,
  );
}

Deno.test("each annotation accepts what it should and nothing else", () => {
  const table: [expected: string[], accepted: string[], refused: string[]][] = [
    [["a"], ["a\n"], ["a", "a\r\n", "a \n", "a\n\n", ""]],
    [["a (no-eol)"], ["a"], ["a\n"]],
    [["a\\x00\\\\\\r (esc)"], ["a\0\\\r\n"], ["a\0\\\n"]],
    [["a\\r (no-eol) (esc)", "b"], ["a\rb\n"], ["a\r\nb\n"]],
    [["a*c? (glob)"], ["acd\n", "abcbcd\n"], ["ac\n", "xacd\n"]],
    [["\\*.\\? (glob)"], ["*.?\n"], ["a.b\n", "*x?\n"]],
    [["a|b (re)"], ["a\n", "b\n"], ["ax\n", "xb\n"]],
    [["\\xe9+ (re) (esc)"], ["\xe9\xe9\n"], ["e\n"]],
    [["a (?)", "a", "b* (glob) (?)"], ["a\n", "a\na\n", "a\nbc\n"], ["", "bc\na\n", "a\na\na\n"]],
    [["a (yes !)", "b (yes other !)"], ["a\n"], ["", "a\nb\n"]],
  ];
  for (const [expected, accepted, refused] of table) {
    for (const output of accepted) assert.ok(matches(sides(expected, output)), `${expected}`);
    for (const output of refused) assert.ok(!matches(sides(expected, output)), `${expected}`);
  }
});

Deno.test("output and exit codes do not stand in for each other", () => {
  assert.ok(matches(sides(["[1]"], "", 1)));
  assert.ok(matches(sides(["[1]", "[2]"], "[1]\n", 2)));
  assert.ok(!matches(sides(["[1]"], "[1]\n")));
  assert.ok(!matches(sides([], "", 1)));
  assert.ok(!matches(sides(["* (glob)"], "", 1)));
  assert.ok(!matches(sides([".* (re) (?)"], "", 255)));
  assert.ok(!matches(sides(["* (glob)"], "", 1, "cram")));
  assert.ok(matches(sides(["\\[[12]\\] (re)"], "", 2, "cram")));
});

Deno.test("regular expressions have Python's meaning", () => {
  for (
    const [pattern, accepted, refused] of [
      ["(?P<x>a+)-(?P=x)", "aa-aa", "aa-a"],
      ["\\Aab\\Z", "ab", "abZ"],
      ["a{,3}", "aaa", "a{,3}"],
      ["a{b}", "a{b}", "ab"],
      ["\\:\\-\\ \\'", ":- '", "\\:"],
      ["[]a]+[^]]", "]ab", "a]"],
      ["[a\\-z-]", "-", "b"],
      ["a\\sb", "a\tb", "a\xa0b"],
      ["[\\S]", "\xa0", " "],
      ["a.", "a\r", "a"],
      ["(?i)abc", "ABC", "ABD"],
      ["(?x) a b  # why", "ab", "a b"],
      ["a(?i:b)(?#note)c", "aBc", "aBC"],
      ["(?>a|ab)(c)\\1", "acc", "abcc"],
      ["a*+b?a?", "aaba", "b a"],
      ["\\101\\x42\\0", "AB\0", "AB0"],
    ]
  ) {
    assert.ok(compilePythonRegExp(pattern).test(accepted), pattern);
    assert.ok(!compilePythonRegExp(pattern).test(refused), pattern);
  }
  for (const bad of ["(", "a)(b", "[a", "*a", "a**", "\\q", "\\1", "a\\", "[z-a]", "a{3,1}"]) {
    assert.throws(() => compilePythonRegExp(bad), SyntaxError, bad);
  }
  assert.throws(() => compilePythonRegExp("(".repeat(100_000)), /nested groups/);
});

Deno.test("a backtracking pattern is stopped, and a glob does not backtrack", () => {
  const line = `${"a".repeat(200)}\n`;
  assert.throws(() => withinTime(0.05, () => matches(sides(["(a+)+b (re)"], line))), OutOfTime);
  assert.equal(withinTime(60, () => matches(sides([`${"*a".repeat(40)}b (glob)`], line))), false);
});

Deno.test("notation loses no byte, and matches the output it was written for", () => {
  const parts = ["a", "\n", "\n", "\r", "\\", "\\x41", "\0", "\xff", "\t", "[1]", "$", " ", "> "]
    .concat([" (esc)", " (no-eol)", " (re)", " (glob)", " (?)", " (x !)"]);
  const outputs = fc.array(fc.constantFrom(...parts)).map((chosen) => chosen.join(""));
  const dialects = fc.constantFrom<DialectName>("hg", "cram");
  fc.assert(
    fc.property(outputs, fc.constantFrom(0, 1), dialects, (output, exitCode, dialect) => {
      const actual = sides([], output, exitCode, dialect).actual.map(({ notation }) => notation);
      assert.equal(fromArray(outputBytes({ actual, exitCode })), output);
      assert.match(actual.join(""), /^[\t -~]*$/);
      assert.ok(matches(sides(actual, output, exitCode, dialect)));
    }),
    { seed: 2, numRuns: 5000 },
  );
});

Deno.test("a diff shows matched patterns and absent optional lines as context", async () => {
  const aligned = (await loadAligner())(sides(["a* (glob)", "b", "z (?)", "d"], "ax\nc\nd\n"));
  assert.deepEqual(
    aligned.map(({ kind, index }) => `${kind} ${index}`),
    ["kept 0", "missing 1", "kept 2", "extra 1", "kept 3"],
  );
});

Deno.test("a diff of thousands of changes still keeps the lines that match", async () => {
  const expected = Array.from({ length: 4000 }, (_, n) => n % 2 ? `old ${n}` : `${n}:* (glob)`);
  const output = expected.map((_, n) => n % 2 ? `new ${n}\n` : `${n}:x\n`).join("");
  const counts = Map.groupBy((await loadAligner())(sides(expected, output)), ({ kind }) => kind);
  assert.deepEqual([...counts.values()].map(({ length }) => length), [2000, 2000, 2000]);
});

Deno.test("paths, ports, addresses and system texts become placeholders", () => {
  const substitute = sandboxSubstitution("/tmp/a.b", [20000, 20001, 20002]);
  assert.equal(
    substitute("127.0.0.1:20001 :200000 20000 :20003 /tmp/a.b/c /tmp/aXb"),
    "$LOCALIP:$HGPORT1 :200000 20000 :20003 $TESTTMP/c /tmp/aXb",
  );
  assert.equal(
    substituteCommonPatterns(
      'x - - [01/Jan/2020 10:00:00] "GET /\nNo such file or directory\nto file://$TESTTMP/r\n',
    ),
    'x - - [$LOGDATE$] "GET /\n$ENOENT$\nto file:/*/$TESTTMP/r (glob)\n',
  );
});
