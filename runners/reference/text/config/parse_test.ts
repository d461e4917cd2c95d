/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { ConfigError } from "../../formats/errors.ts";
import { parseConfig } from "./parse.ts";
import { parseList } from "./values.ts";

/** Each setting as `section.name=value@line`, or the error. */
function read(text: string): string {
  const settings = new Map<string, string>();
  try {
    for (const one of parseConfig(text, "f")) {
      if (one.kind === "unset") settings.delete(`${one.section}.${one.name}`);
      if (one.kind !== "set") continue;
      settings.set(`${one.section}.${one.name}`, `${one.value}@${one.source.slice("f:".length)}`);
    }
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return `error at ${error.location}: ${error.message}`;
  }
  return Array.from(settings, (pair) => pair.join("=")).join("|");
}

const FILES: readonly (readonly [string, string])[] = [
  ["[s]\na=1\nb = two words \n", "s.a=1@2|s.b=two words@3"],
  ["top = 1\n", ".top=1@1"],
  ["[s]\na = 1\n  2\n\t3\n", "s.a=1\n2\n3@4"],
  ["[s]\na =\n x\n", "s.a=\nx@3"],
  ["[s]\na = 1\n# note\n 2\n", "s.a=1\n2@4"],
  ["[s]\na = 1 # no note\n", "s.a=1 # no note@2"],
  ["[s]\na = 1\n\n 2\n", "error at f:4: unexpected leading whitespace:  2"],
  ["[s]\n a = 1\n", "error at f:2: unexpected leading whitespace:  a = 1"],
  ["[s]\na = 1\n  ; kept\n", "s.a=1\n; kept@3"],
  ["[s] junk\na b = c = d\n", "s.a b=c = d@2"],
  ["[s]\na:sub = 1\n", "s.a:sub=1@2"],
  ["[s]\na = 1\nb = 2\n%unset a\n", "s.b=2@3"],
  ["[s]\na = 1\n%unset\n", "error at f:3: %unset"],
  ["\xef\xbb\xbf[s]\r\na = 1\r\n 2\r\n", "s.a=1\n2@3"],
  ["[s]\ra = 1\rb = 2", "s.a=1@2|s.b=2@3"],
  ["[s]\nword\n", "error at f:2: word"],
  ["[s\n", "error at f:1: [s"],
  ["[]\n", "error at f:1: []"],
  ["[s]\n= 1\n", "error at f:2: = 1"],
  ["[ s ]\nA = caf\xe9\xa0\n", " s .A=caf\xe9\xa0@2"],
  ["[s]\n\xc2\xa0a = 1\n", "s.\xc2\xa0a=1@2"],
  ["[s]\n\tword\n", "error at f:2: \tword"],
];

Deno.test("hgrc text gives Mercurial's settings, lines and errors", () => {
  for (const [text, wanted] of FILES) assert.equal(read(text), wanted, text);
});

const LISTS: readonly (readonly [string, readonly string[]])[] = [
  ["a b,c", ["a", "b", "c"]],
  [" ,a,, b ,", ["a", "b"]],
  ['"a b" c', ["a b", "c"]],
  ['"a\\"b"', ['a"b']],
  ['"open', ['"open']],
  ['a"b c"', ['a"b', 'c"']],
  ['""', ["", ""]],
  ["a\n b", ["a", "b"]],
  ['"a""', ['a"']],
  ['"a"\n"b"', ["a", "", "b"]],
  ['"a \\"b c\\"', ['"a', "b c"]],
];

Deno.test("lists are divided as Mercurial divides them", () => {
  for (const [text, wanted] of LISTS) assert.deepEqual(parseList(text), wanted, text);
});

Deno.test("where Mercurial only quotes a line that it refuses, an invisible cause is named", () => {
  for (const text of ["\xff\xfe[\0s\0]\0\n\0", "[\0s\0]\0\n\0", "\0[\0s\0]\0\n"]) {
    assert.match(read(text), /^error at f:1: the file is UTF-16/);
  }
  for (const text of ["[s]\na = 1\n\xc2\xa0more\n", "[s]\n\n\xef\xbb\xbf[t]\n"]) {
    assert.throws(() => [...parseConfig(text, "f")], { location: "f:3", hint: /non-breaking/ });
  }
});
