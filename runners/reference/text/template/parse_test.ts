import assert from "node:assert/strict";
import { ParseError } from "../../formats/errors.ts";
import { formatTree } from "../pratt.ts";
import { parseTemplate, rewriteLiterals, unquoteTemplate } from "./parse.ts";

function shape(text: string): string {
  return formatTree(parseTemplate(text)).replace(/\n */g, " ");
}

function failure(text: string): ParseError {
  try {
    parseTemplate(text);
  } catch (error) {
    if (error instanceof ParseError) return error;
  }
  assert.fail(`${text} gave no parse error`);
}

Deno.test("operators bind in the documented order", () => {
  assert.equal(
    shape("{a.b|c + -2 * 3}"),
    "(template (+ (| (. (symbol 'a') (symbol 'b')) (symbol 'c')) (* (negate (integer '2')) (integer '3'))))",
  );
});

Deno.test("only an odd number of backslashes escapes a brace", () => {
  assert.equal(shape("\\{a}"), "(template (string '{') (string 'a}'))");
  assert.equal(shape("\\\\{a}"), "(template (string '\\\\') (symbol 'a'))");
});

Deno.test("a quoted string is a template, and a raw one is not", () => {
  assert.equal(shape(`{"{a}"}{r"{a}"}`), "(template (template (symbol 'a')) (string '{a}'))");
});

Deno.test("an error points at its place, also after a line end", () => {
  const { headline, hint } = failure("a\n{b c}");
  assert.equal(headline, "hg: parse error at 5: invalid token");
  assert.equal(hint, "a\\n{b c}\n       ^ here");
});

Deno.test("a broken escape is refused", () => {
  assert.match(failure("\\xg").message, /^invalid \\x escape/);
  assert.match(failure("a\\").message, /^trailing \\/);
});

Deno.test("deep nesting is an error and no stack overflow", () => {
  assert.match(failure('{"'.repeat(10_000)).message, /nested more than/);
  assert.match(failure(`{${"(".repeat(10_000)}`).message, /nested more than/);
});

Deno.test("only the text outside braces is rewritten", () => {
  assert.equal(rewriteLiterals("a{f('}b')}c", (text) => text.toUpperCase()), "A{f('}b')}C");
});

Deno.test("quotes come off only as a pair", () => {
  assert.deepEqual(["'a'", `"a'`, "'"].map(unquoteTemplate), ["a", `"a'`, "'"]);
});
