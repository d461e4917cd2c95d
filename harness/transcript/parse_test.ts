import assert from "node:assert/strict";
import fc from "fast-check";
import { fromArray, toArray } from "../bytes.ts";
import { lint } from "./lint.ts";
import { parse, print, type Transcript, TranscriptError } from "./parse.ts";
import { type FeatureTest, plan, variantsOf } from "./plan.ts";

const read = (text: string): Transcript => parse(toArray(text));
const holds: FeatureTest = (word) => word === "yes" ? true : word === "no" ? false : undefined;

const FRAGMENTS = [
  ...["  $ ", "  > ", "  >>> ", "  ... ", "  ", "  >", "\t", "x", " (re)", "[1]", "\xe9", "\0"],
  ...["#if yes", "#if no", "#else", "#endif", "#require ", "#testcases a", "Checks: a.b"],
  ...["\n", "\n", "\n", "\r\n", "\r", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"],
];

Deno.test("any bytes print back as they were, or are refused with a line", () => {
  let printed = 0;
  const texts = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(texts.map((parts) => parts.join("")), (text) => {
      try {
        const transcript = read(text);
        assert.equal(fromArray(print(transcript)), text);
        printed++;
        lint(transcript);
        variantsOf(transcript);
        plan(transcript, holds);
      } catch (error) {
        if (!(error instanceof TranscriptError)) throw error;
        assert.ok(error.line >= 1);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
  assert.ok(printed > 2500);
});

Deno.test("steps get their source, output, requirements and conditions", () => {
  const { steps } = plan(
    read(
      "Checks: a.b, a.c\n  $ one\n  > two\n  out\n\n  more\n\n\nChecks:\n" +
        "#if yes\n#if no\n  $ hidden\n#else\n  >>> if 1:\n  ...   2\n#endif\n#endif\n",
    ),
    holds,
  );
  assert.deepEqual(
    steps.map((step) => [step.line, step.source, step.requirements, step.excludedBy]),
    [
      [2, ["one", "two"], ["a.b", "a.c"], null],
      [12, ["hidden"], [], "#if no"],
      [14, ["if 1:", "  2"], [], null],
    ],
  );
  assert.deepEqual(steps[0].expected.map(({ text }) => text), ["out", "", "more"]);
  assert.equal(steps[0].emptyLinesBelow, 2);
});

Deno.test("continuation lines may open a file, and may lose their trailing space", () => {
  const { steps } = plan(read("  > f() {\n  >\n  > }\n  $ f\n  >\n"), holds);
  assert.deepEqual(steps.map(({ source }) => source), [["f() {", "", "}"], ["f"]]);
  assert.deepEqual(steps[1].expected, [{ line: 5, text: ">" }]);
});

Deno.test("a command that lost its trailing space, or follows a lone CR, is still a command", () => {
  const sources = (text: string): unknown => plan(read(text), holds).steps.map((s) => s.source);
  assert.deepEqual(sources("  $ a\n  $\n  > b\n  $\n"), [["a"], ["", "b"]]);
  assert.deepEqual(sources("  $ a\r  $ b\nprose\r  $ c\r\n"), [["a"], ["b"], ["c"]]);
  assert.deepEqual(sources("  $ echo a\rb\n"), [["echo a\rb"]]);
});

Deno.test("Python statements share names across directives, but not across prose", () => {
  const text = "  >>> a\n#if no\nprose\n  $ x\n#endif\n  >>> b\n\n  >>> c\n  $ d\n  >>> e\n";
  const { steps } = plan(read(text), holds);
  assert.deepEqual(steps.filter((step) => step.continuesPython).map(({ line }) => line), [6]);
});

Deno.test("a broken structure names its line and cause", () => {
  for (
    const [text, line, message] of [
      ["x\n#if yes\n  $ a\n", 2, /#if yes has no #endif/],
      ["  $ a\n#endif\n", 2, /#endif without #if/],
      ["#if yes\n#else\n#else\n#endif\n", 3, /second #else/],
      ["#if\n#endif\n", 1, /needs a feature/],
      ["\n#require no typo\n", 2, /unknown feature "typo"/],
      ["prose\n  output\n", 2, /follows no command/],
      ["\xff\xfe\0\0", 1, /UTF-32/],
      ["\xff\xfex", 1, /not valid UTF-16/],
    ] as const
  ) assert.throws(() => plan(read(text), holds), { line, message }, text);
});

Deno.test("#testcases lines multiply, up to a limit", () => {
  assert.deepEqual(
    variantsOf(read("#testcases a b\n#testcases x y\n")).map((names) => names.join("#")),
    ["a#x", "a#y", "b#x", "b#y"],
  );
  assert.throws(() => variantsOf(read("#testcases a b\n".repeat(40))), { line: 11 });
});

Deno.test("a line that is almost a command gets a warning with the cause", () => {
  for (
    const [text, cause] of [
      ["$ false", /not indented/],
      [" $ false", /by 1 space;/],
      ["    $ false", /by 4 spaces/],
      ["\t$ false", /with a tab/],
      ["  $\tfalse", /tab follows/],
      ["\xc2\xa0\xc2\xa0$ false", /non-breaking/],
      ["  $\xc2\xa0false", /non-breaking/],
      ["  $ test\xc2\xa0-f x", /non-breaking/],
      ["\f  $ false", /special space/],
      ["\t>>> 1", /not run: it is indented with a tab.*">>> "/],
      ["\t> false", /not run: it is indented with a tab/],
      ["\toutput", /not expected output: it is indented with a tab/],
      [" [1]", /not expected output: it is indented by 1 space/],
      ["\xc2\xa0\xc2\xa0output", /not expected output: .*non-breaking/],
      [" #require x", /#require is a directive only at the margin/],
      ["#else if x", /takes no condition/],
      ["#elif x", /#elif is not a directive/],
      ["Checks: a.b and a.c", /ties no requirement/],
    ] as const
  ) {
    const [warning] = lint(read(`  $ true\n${text}\n`));
    assert.equal(warning?.line, 2, text);
    assert.match(warning.message, cause);
  }
  assert.deepEqual(lint(read("It costs $ 5\n$HOME is set\nChecks: nothing yet\n  $ true\n")), []);
  assert.deepEqual(lint(read(">>> a title <<<\n - a list\n  $ true\n \n\tindented prose\n")), []);
});
