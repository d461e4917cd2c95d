/** How steps run: nothing passes unchecked, and nothing hangs or is left behind. */
import assert from "node:assert/strict";
import { discover } from "../harness/discover.ts";
import { runCase } from "../harness/execute/case.ts";
import { withSession } from "../harness/execute/session.ts";
import { HG_SYNTAX } from "../harness/transcript/parse.ts";
import { runTranscript, stepStatuses, TranscriptFolder } from "./support/transcripts.ts";
import { testWith } from "./support/requirements.ts";

const steps = (...commands: string[]): string => commands.map((one) => `  $ ${one}\n`).join("");

const MUST_NOT_PASS: Readonly<Record<string, [text: string, statuses: string, reason?: RegExp]>> = {
  "a failure among passes": [steps("false", "true", "echo x"), "fail pass fail"],
  "exit 0": [steps("exit 0", "true"), "pass error", /not reached.*line 1/],
  "exec": [steps("exec true", "true"), "pass error"],
  "set -e": [`${steps("set -e", "false")}  [1]\n${steps("true")}`, "pass pass error"],
  "set -n": [steps("set -n", "false"), "pass error"],
  "a failed cd": [steps("cd nowhere", "true"), "fail error"],
  "a failed cd after a tab": [
    `${steps("cd\tnowhere")}  * (glob)\n  [2]\n${steps("true")}`,
    "fail error",
  ],
  "a lone CR": ["  $ : x\r  $ false\n", "pass fail"],
  "a killed shell": [steps("kill -9 $$"), "error", /killed by SIGKILL/],
  "redirected output": [steps("exec >/dev/null 2>&1", "false"), "pass fail"],
  "a reused descriptor": [steps("exec 7>lock 8>lock", "false"), "pass fail"],
  "a redefined printf": [steps("printf() { :; }; echo() { :; }", "false"), "pass fail"],
  "a printed script": [steps('cat "$0"; exit 0', "false"), "fail error"],
  "an open quote": [steps("true", "echo 'a", "false"), "pass error error", /unclosed quote/],
  "two open quotes": [steps(": 'a", "false", ": b'", "true"), "error error error pass"],
  "an open here-document": [steps(": <<END"), "error", /unclosed here-document/],
  "a swallowed step": [`${steps(": <<END", "false")}  > END\n`, "error error", /here-document/],
  "a dangling pipe": [steps("true", "echo lost |", "true"), "pass error error", /cannot parse/],
  "a dangling &&": [steps("false &&"), "error"],
  "a dangling backslash": [steps("false \\", "true"), "fail pass"],
  "a branch over steps": [steps("if false; then", "false", "fi"), "error error error"],
  "a trap that prints": [steps("trap 'echo late' EXIT", "true"), "pass fail"],
  "a trap that fails": [steps("trap 'exit 3' EXIT", "true"), "pass fail"],
  "a failure before a skip": [steps("false", "exit 80", "true"), "fail skip skip"],
  "a command that exits with 80": [steps("(exit 80)"), "fail"],
  "a bad pattern": [`${steps("true")}  ( (re) (?)\n`, "error", /line 2: bad \(re\).*missing \)/],
  "an unknown feature": [`${steps("true")}  x (typo !)\n`, "error", /unknown feature "typo"/],
  "a flood of lines": [steps("yes", "true"), "error error", /limit of 1000000 lines/],
  "a flood of bytes": [steps("cat /dev/zero"), "error", /limit of 32 MiB/],
};

for (const [name, [text, statuses, reason]] of Object.entries(MUST_NOT_PASS)) {
  Deno.test(`no false pass after ${name}`, async () => {
    const result = await runTranscript(text);
    assert.equal(stepStatuses(result), statuses);
    assert.equal(result.summary.verdict, "fail");
    if (reason) assert.match(result.cases[0].steps.find((step) => step.reason)!.reason!, reason);
  });
}

Deno.test("an unclosed command shows its cause, and nothing of the script around it", async () => {
  for (
    const text of [
      steps("cat <<END", "true"),
      `${steps("cat <<END", "true")}  > END\n`,
      steps("echo 'a", "true"),
      steps("echo 'a", "b'"),
    ]
  ) {
    const [{ line, reason, actual }] = (await runTranscript(text)).cases[0].steps;
    assert.deepEqual({ line, actual }, { line: 1, actual: [] }, text);
    assert.match(reason!, /unclosed (quote|here-document)/);
  }
});

Deno.test("a shell that runs nothing passes nothing", async () => {
  using folder = new TranscriptFolder({ "a.t": steps("false") });
  for (const shell of [["sh", "-n"], ["sh", "-s"], ["true"]]) {
    await assert.rejects(folder.run({ shell }), /does not run a script/);
  }
  assert.equal(stepStatuses(await folder.run({ shell: ["sh", "-u"] })), "fail");
});

Deno.test("steps share a shell, read no input, and keep the order of their streams", async () => {
  const result = await runTranscript(`  $ f() { echo "$v"; }; v=1; mkdir d; set -u; IFS=_
  $ cd d
  $ cat; f; pwd
  1
  $TESTTMP/d
  $ echo a; echo b >&2; echo c > /dev/stdout; echo d > /dev/stderr
  a
  b
  c
  d
  $ yes | head -1
  y
  $ set -x
  $ true
  + true
  $ exit 3
  + exit 3
  [3]
`);
  assert.equal(stepStatuses(result), "pass pass pass pass pass pass pass pass");
});

Deno.test("a file that checks nothing does not pass", async () => {
  for (
    const [text, status] of [
      ["", "skip"],
      ["prose\n", "error"],
      ["\t$ false\n", "error"],
      ["    $ false\n", "error"],
      ["$ false\n", "error"],
      [`#require false\n${steps("true")}`, "skip"],
      [`#if false\n${steps("true")}#endif\n`, "skip"],
      [steps("true", "exit 80"), "skip"],
    ]
  ) {
    const { cases, summary } = await runTranscript(text);
    assert.equal(cases[0].status, status, text);
    assert.ok(cases[0].reason);
    assert.notEqual(summary.verdict, "pass");
  }
});

Deno.test("an ambiguous step passes with a warning, but fails in the built-in suite", async () => {
  using folder = new TranscriptFolder({ "a.t": "  $ echo\n\n  $ echo [1]\n  [1]\n" });
  const [file] = discover([folder.path], HG_SYNTAX);
  await withSession({}, 1, async (session) => {
    const context = { ...session, target: session.target.info, catalogue: new Map(), keep: false };
    for (const [builtIn, status] of [[false, "pass"], [true, "fail"]] as const) {
      const { result } = await runCase({ ...file, builtIn }, [], context);
      assert.deepEqual(result.steps.map((step) => step.status), [status, status]);
      if (!builtIn) assert.deepEqual(result.warnings.map(({ line }) => line), [1, 3]);
    }
  });
});

Deno.test("a hung step ends at the timeout, with its output so far", async () => {
  const result = await runTranscript(steps("true", "echo so far; sleep 600", "true"), {
    timeoutSeconds: 1.5,
  });
  assert.equal(stepStatuses(result), "pass timeout error");
  assert.deepEqual(result.cases[0].steps[1].actual, ["so far"]);
});

Deno.test("a pathological pattern is the error of its step alone", async () => {
  const text = `${steps(`echo ${"a".repeat(80)}`)}  (a+)+b (re)\n${steps("true")}`;
  assert.equal(stepStatuses(await runTranscript(text, { timeoutSeconds: 1.5 })), "error pass");
});

/** Waits until the process is gone, or is a zombie that nobody has collected. */
async function hasEnded(pid: string): Promise<boolean> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const stat = await Deno.readTextFile(`/proc/${pid}/stat`).catch(() => ") Z ");
    if (/\) [ZX] /.test(stat)) return true;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return false;
}

testWith(["setsid"], "background processes neither hang a run nor outlive it", async () => {
  const escape = (name: string, prefix: string): string =>
    `${prefix} sh -c 'echo $$ > ${name}; exec sleep 600' & until test -s ${name}; do sleep .05; done`;
  using folder = new TranscriptFolder({
    "a.t": steps(
      escape("grouped", "env -i"),
      escape("tagged", "setsid"),
      escape("listed", "setsid env -i"),
      'cat listed > "$DAEMON_PIDS"; cat grouped tagged listed > "$TESTDIR/pids"',
      'echo "$HGTMP" > "$TESTDIR/workspace"; mkdir -p d/e; chmod 0 d',
    ),
  });
  assert.equal((await folder.run()).summary.verdict, "pass");
  const pids = folder.read("pids").trim().split("\n");
  assert.deepEqual(await Promise.all(pids.map(hasEnded)), [true, true, true]);
  assert.throws(() => Deno.statSync(folder.read("workspace").trim()), Deno.errors.NotFound);
});

Deno.test("a feature is probed once, by an hghave beside the tests if it is not ours", async () => {
  using folder = new TranscriptFolder({
    "hghave": `#!/bin/sh
echo "$1" >> "$TESTDIR/asked"
case $1 in here | no-absent) exit 0 ;; absent | *crashes) exit 1 ;; *) exit 2 ;; esac\n`,
    "a.t": `#require here no-absent symlink given\n${steps("true")}`,
    "b.t": `#require here absent\n${steps("true")}`,
    "c.t": `#require crashes\n${steps("true")}`,
    "d.t": `#require no-typo\n${steps("true")}`,
  });
  const { cases } = await folder.run({ features: { given: true } });
  assert.deepEqual(cases.map(({ status }) => status), ["pass", "skip", "error", "error"]);
  assert.equal(folder.read("asked"), "here\nabsent\nno-absent\ncrashes\nno-crashes\ntypo\n");
});

testWith(["python3"], "inline Python has a verdict for each statement", async () => {
  const result = await runTranscript(`  $ N=2
  >>> x = $N
  >>> for i in range(x):
  ...     print(i)
  0
  1
  >>> x + 1
  4
  >>> int("x")
  ValueError(*) (glob)
  $ true
  >>> raise SystemExit
  >>> x
`);
  assert.equal(stepStatuses(result), "pass pass pass fail pass pass error error");
});
