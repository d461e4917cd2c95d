/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { ParseError } from "../../formats/errors.ts";
import { formatTree } from "../pratt.ts";
import { parseRevset } from "./parse.ts";

const TREES: readonly (readonly [string, string])[] = [
  ["a or b and not c", "(or (list (symbol 'a') (and (symbol 'b') (not (symbol 'c')))))"],
  ["a - b - c", "(minus (minus (symbol 'a') (symbol 'b')) (symbol 'c'))"],
  ["a | b + c", "(or (list (symbol 'a') (symbol 'b') (symbol 'c')))"],
  ["a::b~2", "(dagrange (symbol 'a') (ancestor (symbol 'b') (symbol '2')))"],
  ["::", "(dagrangeall None)"],
  [":a", "(rangepre (symbol 'a'))"],
  ["a..", "(dagrangepost (symbol 'a'))"],
  ["a^:b", "(range (parentpost (symbol 'a')) (symbol 'b'))"],
  ["a^2^", "(parentpost (parent (symbol 'a') (symbol '2')))"],
  ["-a:b", "(range (negate (symbol 'a')) (symbol 'b'))"],
  ["a % b", "(only (symbol 'a') (symbol 'b'))"],
  ["a%", "(onlypost (symbol 'a'))"],
  ["f()", "(func (symbol 'f') None)"],
  ["f(a, k=b)", "(func (symbol 'f') (list (symbol 'a') (keyvalue (symbol 'k') (symbol 'b'))))"],
  ["(a)", "(group (symbol 'a'))"],
  ["a#g[1]", "(relsubscript (symbol 'a') (symbol 'g') (symbol '1'))"],
  ['a ## "b"', "(_concat (symbol 'a') (string 'b'))"],
  ["a-b.c/d", "(minus (symbol 'a') (symbol 'b.c/d'))"],
  ["r'a\\n' + 'a\\n'", "(or (list (string 'a\\\\n') (string 'a\\n')))"],
  ["a b", "error at 2: invalid token"],
  ["(a", "error at 2: unexpected token: end"],
  ["a and", "error at 5: not a prefix: end"],
  ['"a', "error at 1: unterminated string"],
  ["a $ b", "error at 2: syntax error in revset 'a $ b'"],
  ["f(,)", "error at 2: not a prefix: ,"],
];

function read(text: string): string {
  try {
    return formatTree(parseRevset(text)).replace(/\n */g, " ");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return `error at ${error.location}: ${error.message}`;
  }
}

Deno.test("revsets give Mercurial's trees, and its errors at the same places", () => {
  for (const [text, wanted] of TREES) assert.equal(read(text), wanted, text);
});
