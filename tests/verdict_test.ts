/** From steps to requirements, levels and the saved result. */
import assert from "node:assert/strict";
import { Ajv } from "ajv";
import schema from "../docs/result.schema.json" with { type: "json" };
import { render, type RunOptions, type Target } from "../mod.ts";
import { stepStatuses, TranscriptFolder } from "./support/transcripts.ts";

const requirement = (id: string, level: string): string =>
  `["${id}"]\nlevel = "${level}"\ntext = "T."\nsource = "S"\n`;

const REQUIREMENTS = requirement("a.good", "must") + requirement("a.skipped", "must") +
  requirement("b.bad", "should") + requirement("b.odd", "may") +
  '[["b.odd".deviations]]\ntarget = "Other 1.0"\nevidence = "E"\ncommand = "echo"\n' +
  'output = ["odd * (glob)"]\n';

const FILES = {
  "requirements.toml": REQUIREMENTS,
  "a.t": "Checks: a.good\n  $ true\nChecks: b.bad\n  $ printf '\\377\\033[2J'; false\n",
  "b.t": "Checks: a.skipped\n  $ true\n  $ echo skipped: no driver; exit 80\n  $ true\n",
};

function release(version: string): Target {
  return { start: () => Promise.resolve({ info: { name: "x", product: "Other", version } }) };
}

Deno.test("a skipped or unchecked requirement is not passed", async () => {
  using folder = new TranscriptFolder(FILES);
  const { summary, cases } = await folder.run();
  assert.deepEqual(summary.requirements, {
    "a.good": "pass",
    "a.skipped": "untested",
    "b.bad": "fail",
    "b.odd": "untested",
  });
  assert.deepEqual(
    Object.values(summary.levels).map(({ verdict }) => verdict),
    ["incomplete", "fail", "untested"],
  );
  assert.equal(cases[1].reason, "no driver");
});

Deno.test("level and only decide which failures count", async () => {
  using folder = new TranscriptFolder(FILES);
  const verdict = async (options: RunOptions): Promise<string> =>
    (await folder.run(options)).summary.verdict;
  assert.equal(await verdict({ level: "should" }), "fail");
  assert.equal(await verdict({ level: "must" }), "pass");
  assert.equal(await verdict({ only: ["a"] }), "pass");
  assert.equal(await verdict({ only: ["b"] }), "fail");
  assert.equal(await verdict({ only: ["a.skipped"] }), "untested");
  await assert.rejects(verdict({ only: ["a.goo"] }), /no case checks/);
  folder.write("c.t", "  $ false\n");
  assert.equal(await verdict({ level: "must" }), "fail");
  folder.write("c.t", "Checks: b.typo\n  $ true\n");
  assert.equal(await verdict({ level: "must" }), "fail");
});

Deno.test("a run with nothing at the level that decides has checked nothing", async () => {
  using folder = new TranscriptFolder({
    "requirements.toml": REQUIREMENTS,
    "a.t": "  $ true\nChecks: b.bad\n  $ false\n  $ true\n",
  });
  const verdict = async (options: RunOptions = {}): Promise<string> =>
    (await folder.run({ level: "must", ...options })).summary.verdict;
  assert.equal(await verdict(), "untested");
  folder.write("b.t", "  $ true\nChecks: a.skipped\n#if false\n  $ true\n#endif\n");
  assert.equal(await verdict(), "untested");
  folder.write("c.t", "  $ true\n");
  assert.equal(await verdict(), "pass");
  folder.write("c.t", "Checks: a.good\n  $ true\nChecks: b.bad\n  $ false\n");
  assert.equal(await verdict(), "pass");
  assert.equal(await verdict({ only: ["b"] }), "untested");
});

Deno.test("a deviation covers one release, one command and one output", async () => {
  using folder = new TranscriptFolder({
    "requirements.toml": REQUIREMENTS,
    "a.t": "Checks: b.odd\n  $ echo odd one\n  $ echo even\n  $ printf 'odd one\\n'\n" +
      "  $ echo odd one; false\nChecks: b.bad\n  $ echo odd one\n",
  });
  assert.equal(
    stepStatuses(await folder.run({ target: release("1.0") })),
    "known fail fail fail fail",
  );
  assert.equal(
    stepStatuses(await folder.run({ target: release("1.1") })),
    "fail fail fail fail fail",
  );
});

Deno.test("shards hold each case once", async () => {
  const names = ["a", "b", "c", "d", "e"];
  using folder = new TranscriptFolder(
    Object.fromEntries(names.map((name, n) => [`${name}.t`, "  $ true\n".repeat(n + 1)])),
  );
  const shards = await Promise.all(
    [1, 2, 3].map((index) => folder.run({ shard: { index, count: 3 } })),
  );
  assert.deepEqual(shards.map(({ summary }) => summary.steps.pass), [5, 5, 5]);
  assert.deepEqual(
    shards.flatMap(({ cases }) => cases.map(({ path }) => path.at(-3))).sort(),
    names,
  );
  assert.equal(new Set(shards.map(({ suite }) => suite.digest)).size, 1);
  assert.ok(
    shards.every(({ summary, selection }) => summary.partial && selection.totalCases === 5),
  );
});

Deno.test("a result fits the published schema, which names all its fields", async () => {
  using folder = new TranscriptFolder({
    ...FILES,
    "c.t": "#testcases x\nChecks: b.odd\n  $ echo odd one\n$ stray\n",
    "d.t": "#if true\n",
  });
  const result = await folder.run({ target: release("1.0"), shard: { index: 1, count: 1 } });
  const closed = JSON.parse(
    JSON.stringify(schema).replaceAll(
      '"properties":',
      '"additionalProperties":false,"properties":',
    ),
  );
  const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
  assert.ok(validate(JSON.parse(await render("json", result))), JSON.stringify(validate.errors));
  assert.ok(!validate({ ...result, cases: [{ ...result.cases[0], status: "fine" }] }));
  assert.match(await render("text", result), /^\+ \\xff\\x1b\[2J \(no-eol\) \(esc\)$/m);
});

Deno.test("a target's environment reaches the cases, and it is stopped however the run ends", async () => {
  using folder = new TranscriptFolder({ "a.t": "#require own\n  $ echo $ONE $TWO\n  1 2\n" });
  let stops = 0;
  const running = {
    info: { name: "x", version: "1" },
    env: { ONE: "1" },
    features: { own: true },
    stop: () => void stops++,
  };
  const target: Target = { start: () => Promise.resolve(running) };
  assert.equal(stepStatuses(await folder.run({ target, env: { TWO: "2" } })), "pass");
  await assert.rejects(folder.run({ target, onCase: () => assert.fail("from onCase") }), /onCase/);
  assert.equal(stops, 2);
});

Deno.test("a step that passes after failed preparation is no evidence", async () => {
  using folder = new TranscriptFolder({
    "requirements.toml": REQUIREMENTS,
    "a.t": "  $ false\nChecks: a.skipped\n  $ true\n",
    "b.t": "Checks: b.bad\n  $ false\nChecks: a.good\n  $ true\n",
  });
  const result = await folder.run();
  assert.equal(stepStatuses(result), "fail pass");
  assert.equal(result.summary.requirements["a.skipped"], "untested");
  assert.equal(result.summary.requirements["a.good"], "pass");
});
