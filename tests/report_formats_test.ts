/** The report formats, read by the tools that they are for. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Ajv } from "ajv";
import schema from "../docs/result.schema.json" with { type: "json" };
import { parseBaseline } from "../harness/baseline/file.ts";
import { summarized } from "../harness/verdict.ts";
import {
  applyBaseline,
  compare,
  FORMAT_NAMES,
  merge,
  render,
  type Report,
  type RunResult,
} from "../mod.ts";
import { DemoSuite, resultWithActiveText } from "./support/demo_suite.ts";
import { testWith } from "./support/requirements.ts";
import { ROOT, Sandbox } from "./support/sandbox.ts";

async function makeReports() {
  using suite = new DemoSuite();
  const pass = await suite.result(), fail = await suite.result({ HELLO: "hi" }, { name: "other" });
  const baseline = parseBaseline("wire.hello: later\nnone: x", "known.txt");
  const skipping = { features: { zip: false } };
  const active = await resultWithActiveText(suite);
  const partial = await suite.result({}, { only: ["store"] });
  return {
    passing: {
      pass,
      partial,
      known: applyBaseline(fail, baseline),
      lenient: await suite.result({ HELLO: "hi" }, { level: "must" }),
      skipped: await suite.result({}, skipping),
      repeated: await suite.result({}, { repeat: 2 }),
      same: compare(pass, pass),
      partlySame: compare(partial, pass),
    },
    failing: {
      fail,
      active,
      stale: applyBaseline(pass, baseline),
      interrupted: summarized({ ...pass, interrupted: true }),
      nothing: await suite.result({}, { ...skipping, only: ["wire.zip"] }),
      drift: compare(pass, fail),
      fixed: compare(fail, pass),
      matrix: merge([pass, fail, active]),
    },
  };
}

const { passing, failing } = await makeReports();
const ALL: readonly (readonly [string, Report])[] = Object.entries({ ...passing, ...failing });

async function saved(format: string): Promise<Sandbox> {
  const sandbox = new Sandbox();
  for (const [name, report] of ALL) sandbox.write(name, Buffer.from(await render(format, report)));
  return sandbox;
}

Deno.test("every kind of JSON result fits the schema, which names all its fields", async () => {
  const closed = JSON.stringify(schema).replaceAll(
    '"properties":',
    '"additionalProperties":false,"properties":',
  );
  const fits = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(closed));
  for (const [name, report] of ALL) {
    assert.ok(fits(JSON.parse(await render("json", report))), name + JSON.stringify(fits.errors));
  }
  assert.ok(fits(JSON.parse(Deno.readTextFileSync(`${ROOT}/tests/fixtures/result-schema-1.json`))));
  assert.ok(!fits({ ...failing.drift, changes: [{ kind: "worse" }] }));
});

testWith(
  ["xmllint"],
  "JUnit is well-formed, counts right, and fails when the verdict does",
  async () => {
    using sandbox = await saved("junit");
    const ask = (name: string, path: string): string => {
      const { code, stdout, stderr } = sandbox.run(["xmllint", "--xpath", path, name]);
      assert.equal(code, 0, stderr);
      return stdout.trim();
    };
    const counted = Object.entries({
      tests: "testcase",
      failures: "failure",
      errors: "error",
      skipped: "skipped",
    })
      .map(([total, element]) =>
        `/*/@${total} = count(//${element}) and sum(//testsuite/@${total}) = /*/@${total}`
      );
    for (const [name] of ALL) {
      const answer = ask(
        name,
        `concat(${counted.join(" and ")}, " ", count(//failure | //error) > 0)`,
      );
      assert.equal(answer, `true ${name in failing}`, name);
    }
    assert.match(
      ask("fail", "string(//testcase[@file='demo/wire.t']/failure)"),
      /wire.t:2: fail \[wire.hello\]\n.*\n- hello\n\+ hi$/,
    );
    assert.equal(ask("skipped", "count(//testcase[@name='demo/zip.t']/skipped)"), "1");
    assert.match(
      ask("active", "string(//failure)"),
      /<\/script>]]>&amp; ``` \| \\x1b\[2J\\x00\\u202e\\ud800\\uffff/,
    );
  },
);

testWith(["prove"], "prove reads the TAP, and fails when the verdict does", async () => {
  using sandbox = await saved("tap");
  const prove = (names: object) =>
    sandbox.run(["prove", "--norc", "--exec", "cat", ...Object.keys(names)]);
  assert.match(prove(passing).stdout, /^Result: PASS$/m);
  const { stdout } = prove(failing);
  assert.doesNotMatch(stdout, /Parse errors/);
  for (const name of Object.keys(failing)) {
    assert.match(stdout, new RegExp(`^${name} +\\(Wstat: 0 Tests: \\d+ Failed: [1-9]`, "m"));
  }
  assert.match(sandbox.read("known"), /^not ok 2 - demo\/wire.t # TODO .*later/m);
  assert.match(sandbox.read("skipped"), /^ok 3 - demo\/zip.t # SKIP /m);
});

testWith(["xmllint"], "the badge is green only if everything passed", async () => {
  using sandbox = await saved("badge");
  const titles = sandbox.run([
    "xmllint",
    "--xpath",
    "string(/*/@aria-label)",
    ...ALL.map(([name]) => name),
  ]);
  assert.deepEqual(titles.stdout.trim().split("\n"), [
    "hg conformance: pass, 5/5",
    "hg conformance: pass, 2/5, partial run",
    "hg conformance: pass, 4/5, 1 known",
    "hg conformance: pass, 4/5, level must",
    "hg conformance: pass, 4/5, 1 not tested",
    "hg conformance: pass, 5/5",
    "hg drift: no drift",
    "hg drift: no drift, partial run",
    "hg conformance: fail, 4/5",
    "hg conformance: fail, 4/5",
    "hg conformance: fail, 5/5",
    "hg conformance: interrupted, 5/5, partial run",
    "hg conformance: nothing checked, 0/5, partial run",
    "hg drift: 1 regression",
    "hg drift: 1 fix",
    "hg conformance: 2 of 3 failing",
  ]);
  const green = ALL.map(([name]) => name).filter((name) => sandbox.read(name).includes("#1a7f37"));
  assert.deepEqual(green, ["pass", "repeated", "same"]);
});

Deno.test("every format says when only part of the suite was run, and only then", async () => {
  const says = /partial run|part of the suite|"partial": true/i;
  const partialMatrix = merge([passing.partial, failing.fail]);
  for (const format of FORMAT_NAMES) {
    for (const report of [passing.partial, passing.partlySame, partialMatrix]) {
      assert.match(await render(format, report), says, `${format} of a ${report.kind}`);
    }
    assert.doesNotMatch(await render(format, passing.pass), says, format);
  }
});

Deno.test("a drift carries what a server's failure was explained with", async () => {
  const cases = failing.fail.cases.map((one) => ({
    ...one,
    steps: one.steps.map((step) => ({ ...step, explanation: { cause: "a proxy" } })),
  }));
  const drift = compare(passing.pass, { ...failing.fail, cases });
  assert.match(await render("text", drift), /^\+ hi\n {2}likely cause: a proxy$/m);
});

Deno.test("a target's output stays visible text in every format", async () => {
  for (const format of FORMAT_NAMES.filter((name) => name !== "json" && name !== "badge")) {
    for (const report of [failing.active, compare(failing.active, failing.active)]) {
      assert.doesNotMatch(
        await render(format, report),
        /[\0-\x08\x0b-\x1f\u202e\uffff\p{Cs}]/u,
        format,
      );
    }
    const text = await render(format, failing.active);
    assert.match(text, /\\x1b\[31m\\xff\\x00/, format);
    assert.match(text, /likely cause/, format);
    if (format !== "html") assert.doesNotMatch(text, /^::error::x/m, format);
  }
  const outsideCode = (await render("markdown", failing.active)).replace(/(`{4,})[^]*?\1/g, "");
  assert.doesNotMatch(outsideCode, /(?<!\\)<(script|\/pre|b>)/);
});

function manyFailures(result: RunResult): RunResult {
  const requirements = Array.from({ length: 2000 }, (_, at) => ({
    ...result.requirements[0],
    id: `area${at}.rule`,
    area: `area${at}`,
    text: "\u00e9".repeat(300),
  }));
  const model = result.cases[1],
    diff = new Array(50).fill({ kind: "extra", text: "\u20ac".repeat(80) });
  const cases = requirements.map(({ id }) => ({
    ...model,
    path: `${id}.t`,
    steps: [{ ...model.steps[0], requirements: [id], diff }],
  }));
  return summarized({ ...result, requirements, cases, warnings: requirements.map(({ id }) => id) });
}

Deno.test("Markdown and annotations stay within GitHub's limits, and say what they leave out", async () => {
  const huge = manyFailures(failing.fail);
  const markdown = await render("markdown", huge);
  assert.ok(Buffer.byteLength(markdown) < 65_536);
  assert.match(markdown, /^## ❌ Mercurial conformance: FAIL\n/);
  assert.match(markdown, /```diff\n[^]*_\d+ more findings left out[^]*To reproduce/);
  const annotations = (await render("github", huge)).trimEnd().split("\n");
  assert.equal(annotations.length, 10);
  assert.match(annotations[0], /^::error title=hgconform%3A FAIL .*1991 more findings/);
});

Deno.test("an annotation names the file and the line of a failure that decides", async () => {
  assert.equal(
    (await render("github", failing.fail)).split("\n")[1],
    "::error file=demo/wire.t,line=2,title=fail%3A wire.hello::demo/wire.t:2: fail [wire.hello]%0A" +
      '  $ echo "${HELLO:-hello}"%0A- hello%0A+ hi',
  );
  assert.match(await render("github", failing.stale), /^::error file=known.txt,line=1,/m);
  assert.doesNotMatch(await render("github", passing.known), /::error/);
});
