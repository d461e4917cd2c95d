/** `(re)` lines against Python's own re module. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { compilePythonRegExp } from "../harness/match/python_regexp.ts";
import { testWith } from "./support/requirements.ts";

const ORACLE = `import json, re, sys
patterns, lines = json.load(sys.stdin)
def verdicts(pattern):
    try: compiled = re.compile(pattern.encode("latin1"))
    except re.error: return None
    return [bool(compiled.fullmatch(line.encode("latin1"))) for line in lines]
print(json.dumps([verdicts(pattern) for pattern in patterns]))`;

const PIECES = String.raw`a a b . * ? { } {,2} {1,} {2} {} [ ] [^ [a-c] - ( ) (?: (?= (?! | ^ $`
  .concat(String.raw` \A \Z \b \d \w \s \S \W \. \- \: \x61 \141 \q`).split(" ");
/** Where JavaScript's own meaning would accept more than Python's. */
const CHOSEN = String.raw`(a)?b\1 (a)?\1b (a|b)\1 (?:(a)|b)\1 (?P<x>a)?(?P=x)b (a?)\1b (a)(b)?\2*`
  .concat(String.raw` (?i)\xc9 (?i)[\xc0-\xcfA] (?i)[^\xc9] (?i:\311|A)`).split(" ");
const LINES = [
  "",
  "a",
  "b",
  "aa",
  "ab",
  "aab",
  "a b",
  "1",
  "-",
  ".",
  ":",
  "]",
  "{",
  "a{}",
  "\xa0",
  "\xc9",
  "\xe9",
  "\r",
];

function verdicts(pattern: string): boolean[] | null {
  try {
    const expression = compilePythonRegExp(pattern);
    return LINES.map((line) => expression.test(line));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

testWith(["python3"], "generated patterns match, and are refused, as in Python", async () => {
  const patterns = fc.sample(
    fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")),
    { seed: 5, numRuns: 10_000 },
  ).concat(CHOSEN);
  const python = new Deno.Command("python3", {
    args: ["-W", "ignore", "-c", ORACLE],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ stdout }] = await Promise.all([
    python.output(),
    new Blob([JSON.stringify([patterns, LINES])]).stream().pipeTo(python.stdin),
  ]);
  const wanted: (boolean[] | null)[] = JSON.parse(new TextDecoder().decode(stdout));
  assert.ok(wanted.filter((one) => one?.includes(true)).length > 1000);
  assert.deepEqual(patterns.filter((pattern, n) => `${verdicts(pattern)}` !== `${wanted[n]}`), []);
});
