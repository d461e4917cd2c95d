/** The parsers of text that need no repository. */
import assert from "node:assert/strict";
import { fromArray, toArray } from "../../harness/bytes.ts";
import { readExpectation } from "../../harness/match/expectation.ts";
import { lint } from "../../harness/transcript/lint.ts";
import { parse, print, TranscriptError } from "../../harness/transcript/parse.ts";
import { plan, variantsOf } from "../../harness/transcript/plan.ts";
import { parseConfig } from "../../runners/reference/text/config/parse.ts";
import { parseList, parseSize } from "../../runners/reference/text/config/values.ts";
import { formatDate, matchDate, parseDate } from "../../runners/reference/text/date.ts";
import { parser, type Subject } from "./subject.ts";

const TRANSCRIPTS = [
  "#require a no-b\nProse.\nChecks: x.y, x.z\n\n  $ cat <<END\n  > one\n  > END\n  o?e* (glob)\n  [1]\n",
  "#testcases a b\n#if a\n  $ true\n  (?P<n>a|b){,3}\\1[^\\d-]\\Z (re) (?)\n#else\n  >>> if 1:\n" +
  "  ...   2\n  \\x00\\r (no-eol) (esc) (b !)\n#endif\n",
  "\xef\xbb\xbf  $ a\r\n  (?i)(?:x(?<=x)\\xe9+?)*+ (re)\r\n\r\n\t$ b\r\n",
  "\xff\xfe \0 \0$\0 \0a\0\n\0",
];

function readTranscript(text: string): void {
  const transcript = parse(toArray(text));
  assert.equal(fromArray(print(transcript)), text, "it prints back otherwise");
  lint(transcript);
  variantsOf(transcript);
  for (const { expected } of plan(transcript, (feature) => feature !== "b").steps) {
    for (const { text } of expected) readExpectation(text, "hg", () => true).pattern?.("ab");
  }
}

const HGRCS = [
  '[ui]\nname = one\n  two\n; note\nlist = a, "b \\" c" d\n%unset name\n',
  "\xef\xbb\xbf# note\r\n[paths]\r\ndefault:pushurl=x\r\n%include other.rc\r\nsize = 1.5 kb\r\n",
];

function readHgrc(text: string): void {
  for (const statement of parseConfig(text, "hgrc")) {
    if (statement.kind !== "set") continue;
    parseList(statement.value);
    assert.ok(!Number.isNaN(parseSize(statement.value)), "a size is not a number");
  }
}

const DATES = ["2006-12-06 13:18:29 -0600", "Wed Dec 6 1:18:29PM 2006 UTC", "1165411109 -3600"]
  .concat(["12/6/06", "Feb 28", "2006-02-01T13:00Z", "<2006", "-30", "May 2008 to 2009-01"]);

function readDate(text: string): void {
  if (/^[<>-]| to /.test(text)) return void matchDate(text)(0);
  assert.doesNotMatch(formatDate(parseDate(text)), /NaN|undefined/);
}

export const TEXT_SUBJECTS: Readonly<Record<string, Subject>> = {
  transcript: parser(TRANSCRIPTS, readTranscript, TranscriptError),
  hgrc: parser(HGRCS, readHgrc),
  date: parser(DATES, readDate),
};

export const MINIRST_DOCUMENTS: readonly string[] = [
  "Title\n=====\n\nSome ``text`` and :hg:`log`::\n\n  literal\n\n- one\n- two\n  more\n\n1. a\n2. b\n",
  "term\n  meaning \xe6\x97\xa5\xe6\x9c\xac\n\n:key: value\n:other: two\n  lines\n\n| a\n| b\n",
  "-a, --all  every one\n--rev REV  this one\n\n.. container:: verbose\n\n  hidden\n\n.. a comment\n",
  "=== ====\nab  cd\n=== ====\n1   \xc3\xa9\n=== ====\n\n.. note::\n\n   Take care.\n\n::\n\n  code\n",
];
