/** Reading saved results, and merging shards. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readSaved } from "../harness/saved/load.ts";
import { compare, FORMAT_NAMES, merge, readResult, render, type RunResult } from "../mod.ts";
import { DemoSuite } from "./support/demo_suite.ts";
import { testWith } from "./support/requirements.ts";
import { HGCONFORM, ROOT, Sandbox } from "./support/sandbox.ts";

/** Written by release 0.1.0. Never write it again: it stands for the files that users have. */
const FIXTURE = `${ROOT}/tests/fixtures/result-schema-1.json`;

Deno.test("a saved schema-1 result opens, with its verdicts, in every format", async () => {
  const result = readResult(FIXTURE);
  assert.deepEqual(result.summary, JSON.parse(Deno.readTextFileSync(FIXTURE)).summary);
  assert.deepEqual(result.summary.cases, {
    pass: 1,
    fail: 1,
    skip: 1,
    known: 1,
    timeout: 1,
    error: 1,
  });
  for (const format of FORMAT_NAMES) assert.match(await render(format, result), /fail/i, format);
  assert.equal(compare(result, result).summary.verdict, "same");
});

function reading(content: string | Uint8Array): ReturnType<typeof readSaved> {
  using sandbox = new Sandbox();
  sandbox.write("r.json", content);
  return readSaved(`${sandbox.path}/r.json`);
}

Deno.test("a result is read as a shell or an editor saved it, and its summary is not believed", () => {
  const text = Deno.readTextFileSync(FIXTURE), windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const bytes of [Buffer.from(windows), Buffer.from(windows, "utf16le")]) {
    assert.deepEqual(reading(bytes), readResult(FIXTURE));
  }
  const saved = JSON.parse(text);
  const edited = { ...saved, later: 1, summary: { ...saved.summary, verdict: "pass" } };
  assert.deepEqual(reading(JSON.stringify(edited)), { ...saved, later: 1 });
});

Deno.test("a faulty result is refused with the place and the cause", () => {
  const text = Deno.readTextFileSync(FIXTURE), saved = JSON.parse(text);
  for (
    const [content, message] of [
      ["", /r.json: the file is empty/],
      [text.slice(0, 300), /r.json:\d+: the JSON ends too early/],
      ['{\n "a": [1,\n oops]}', /r.json:3: not JSON: unexpected "oops/],
      ["pass    a.t\n{}", /r.json:1: not JSON: unexpected "pass/],
      ["{}\n{}", /r.json:2: not JSON/],
      ["null", /r.json: not a result of hgconform/],
      ['{"schema": 2}', /schema 2, which needs a newer hgconform/],
      [
        text.replace('"status": "fail"', '"status": "ok"'),
        /cases\[\d\]\.status: expected .*found "ok"/,
      ],
      [JSON.stringify({ ...saved, cases: undefined }), /r.json: cases is missing/],
      [JSON.stringify({ ...saved, date: "soon" }), /r.json: date: expected an ISO 8601 date/],
      [
        JSON.stringify({ ...saved, cases: [saved.cases[0], saved.cases[0]] }),
        /has the case .* twice/,
      ],
    ] as const
  ) assert.throws(() => reading(content), message);
});

Deno.test("a saved drift and a saved matrix open again", async () => {
  using suite = new DemoSuite();
  const results = [await suite.result(), await suite.result({ READ: "x" }, { name: "b" })] as const;
  for (const report of [compare(...results, { level: "must" }), merge(results)]) {
    assert.deepEqual(reading(await render("json", report)), report);
  }
});

Deno.test("merging refuses duplicates, gaps and shards of different runs", async () => {
  using suite = new DemoSuite();
  const shard = (index: number, more = {}) =>
    suite.result({}, { shard: { index, count: 2 }, ...more });
  const [one, two] = [await shard(1), await shard(2)];
  const whole = merge([two, one]) as RunResult;
  assert.deepEqual(whole.summary, (await suite.result()).summary);

  const recordedSeconds = new Map([[`${suite.path}/zip.t`, 9], [`${suite.path}/store.t`, 1], [
    `${suite.path}/wire.t`,
    1,
  ]]);
  const balanced = await shard(1, { recordedSeconds });
  assert.deepEqual(balanced.cases.map(({ path }) => path), ["demo/zip.t"]);
  for (
    const [results, message] of [
      [[one], /missing shard 2\/2 of the run in a/],
      [[one, two, one], /a and c are both shard 1\/2/],
      [[whole, whole], /a and b are both a run of demo-hg 1.0/],
      [[whole, two], /different numbers of shards: 1 and 2/],
      [[one, { ...two, suite: { ...two.suite, version: "9" } }], /different suite versions/],
      [[one, { ...two, suite: { ...two.suite, digest: "0" } }], /different transcripts/],
      [
        [one, { ...two, target: { name: "demo-hg", version: "2" } }],
        /missing shard 2\/2.*demo-hg 1.0/,
      ],
      [[one, await shard(2, { level: "must" })], /different --level/],
      [[balanced, two], /both have the case demo\/zip.t; give every shard the same --times/],
      [[one, { ...two, cases: two.cases.slice(1) }], /hold 2 of the run's 3 cases/],
    ] as const
  ) assert.throws(() => merge(results, ["a", "b", "c"]), message);
});

testWith(["parallel"], "three shards under GNU parallel merge into the verdicts of one run", () => {
  using suite = new DemoSuite({
    "zip.t": "#require false\nChecks: wire.zip\n  $ true\n",
    "v.t": "#testcases a b\n  $ test $TESTCASE = a\n",
  });
  using sandbox = new Sandbox();
  const { stdout, stderr } = sandbox.sh(
    `"$H" run "$T" --report json=whole.json > /dev/null || echo whole $?
    parallel -j 3 -q "$H" run "$T" --times whole.json --shard {}/3 --report json={}.json ::: 1 2 3 > /dev/null || :
    "$H" report 3.json 1.json 2.json --report json=merged.json > /dev/null || echo merged $?`,
    { env: { H: HGCONFORM, T: suite.path, HELLO: "hi" } },
  );
  assert.equal(stdout, "whole 1\nmerged 1\n", stderr);
  const [whole, merged, first] = ["whole", "merged", "1"].map((name) =>
    readResult(`${sandbox.path}/${name}.json`)
  );
  const verdicts = ({ cases }: RunResult) =>
    cases.map((
      { path, variant, status, steps },
    ) => [path, variant, status, steps.map((step) => step.status)]);
  assert.deepEqual(verdicts(merged), verdicts(whole));
  assert.deepEqual(merged.summary, whole.summary);
  assert.equal(merged.command, `hgconform run ${suite.path}`);
  assert.ok(first.summary.partial && first.cases.length < whole.cases.length);
});
