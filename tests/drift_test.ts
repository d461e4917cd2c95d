/** Comparing results, and telling a flaky case from a drift. */
import assert from "node:assert/strict";
import { applyBaseline, compare, type DriftResult, render } from "../mod.ts";
import { parseBaseline } from "../harness/baseline/file.ts";
import { SUITE_ROOT } from "../harness/suite.ts";
import { DemoSuite } from "./support/demo_suite.ts";
import { testWith } from "./support/requirements.ts";
import { HGCONFORM, Sandbox } from "./support/sandbox.ts";

function outline({ summary, changes }: DriftResult): string[] {
  return [summary.verdict, ...changes.map(({ kind, path, line }) => `${kind} ${path}:${line}`)];
}

Deno.test("drift lists regressions, fixes and output that a pattern hides, by requirement", async () => {
  using suite = new DemoSuite();
  const before = await suite.result({ HELLO: "hi", ZIP: "one" });
  const drift = compare(before, await suite.result({ WRITE: "lost", STAMP: "2", ZIP: "two" }));
  assert.equal(drift.summary.verdict, "drift");
  assert.deepEqual(drift.summary.requirements, {
    "store.write": "regression",
    "wire.hello": "fix",
    "wire.stamp": "changed",
    "wire.zip": "changed",
  });
  assert.deepEqual(drift.changes.find(({ line }) => line === 5)?.diff, [
    { kind: "missing", text: "build 1" },
    { kind: "extra", text: "build 2" },
  ]);
  assert.deepEqual(outline(compare(before, before)), ["same"]);
});

Deno.test("a case that only one target skips, or cannot read, is drift", async () => {
  using suite = new DemoSuite();
  const whole = await suite.result(),
    skipping = await suite.result({}, { features: { zip: false } });
  assert.deepEqual(outline(compare(whole, skipping)), ["drift", "lost demo/zip.t:3"]);
  assert.deepEqual(outline(compare(skipping, whole)), ["drift", "gained demo/zip.t:3"]);
  const unreadable = await suite.result({}, { features: {} });
  assert.deepEqual(outline(compare(whole, unreadable)), ["drift", "regression demo/zip.t:1"]);
});

Deno.test("steps are paired by command, and what has no partner is not called the same", async () => {
  using suite = new DemoSuite();
  const before = await suite.result();
  suite.write("store.t", `New prose.\n\n  $ true\n${suite.read("store.t")}`);
  const edited = compare(before, await suite.result({ WRITE: "lost" }));
  assert.deepEqual(outline(edited), ["drift", "regression demo/store.t:5"]);
  assert.deepEqual(edited.warnings, ["not compared: steps that were edited (1)"]);

  const wire = await suite.result({}, { only: ["wire"] });
  assert.ok(compare(before, wire).summary.partial);
  const store = await suite.result({}, { only: ["store"] });
  assert.deepEqual(outline(compare(store, wire)), ["untested"]);
  assert.deepEqual(outline(compare(before, { ...before, interrupted: true })), ["untested"]);
});

Deno.test("what the second result lacks is drift, and so is a failure in what it alone has", async () => {
  using suite = new DemoSuite();
  const whole = await suite.result(), wire = await suite.result({}, { only: ["wire"] });
  const shrunk = compare(whole, wire);
  assert.deepEqual(outline(shrunk), ["drift", "lost demo/store.t:2"]);
  assert.deepEqual(shrunk.summary.requirements, { "store.write": "lost", "store.read": "lost" });
  assert.match(await render("tap", shrunk), /^not ok \d+ - demo\/store\.t/m);
  assert.match(await render("html", shrunk), /the second result lacks this case/);
  assert.deepEqual(outline(compare(whole, wire, { only: ["wire"] })), ["same"]);
  assert.deepEqual(outline(compare(whole, wire, { paths: ["./demo/wire.t"] })), ["same"]);
  assert.equal(compare(whole, wire, { paths: ["demo/"] }).summary.verdict, "drift");
  assert.deepEqual(outline(compare(wire, whole)), ["same"]);
  const failing = await suite.result({ READ: "x" });
  assert.deepEqual(outline(compare(wire, failing)), ["drift", "gained demo/store.t:5"]);

  const original = suite.read("wire.t");
  const afterEdit = async (text: string, only?: string[]): Promise<string[]> => {
    suite.write("wire.t", text);
    return outline(compare(whole, await suite.result(), { only }));
  };
  assert.deepEqual(await afterEdit(original.replace("echo", "command echo")), ["same"]);
  assert.deepEqual(await afterEdit(original.replace("echo", ":")), [
    "drift",
    "gained demo/wire.t:2",
  ]);
  assert.deepEqual(await afterEdit(original.split("Checks: wire.stamp")[0]), [
    "drift",
    "lost demo/wire.t:5",
  ]);
  assert.deepEqual(await afterEdit("#if true\n", ["wire"]), ["drift", "regression demo/wire.t:1"]);
});

Deno.test("a baseline, --only and --level keep a change from deciding", async () => {
  using suite = new DemoSuite();
  const before = await suite.result(), after = await suite.result({ HELLO: "hi" });
  const listed = ["regression demo/wire.t:2"];
  assert.deepEqual(outline(compare(before, after, { level: "must" })), ["same", ...listed]);
  assert.deepEqual(outline(compare(before, after, { level: "should" })), ["drift", ...listed]);
  assert.deepEqual(outline(compare(before, after, { only: ["store"] })), ["same"]);
  const accepted = applyBaseline(after, parseBaseline("wire.hello: later", "known.txt"));
  assert.deepEqual(outline(compare(before, accepted)), ["same", ...listed]);
  assert.throws(() => compare(before, after, { only: ["stroe"] }), /did you mean "store"/);
});

Deno.test("steps outside --only and --level do not show that two targets are the same", async () => {
  using suite = new DemoSuite({
    "extra.t": "  $ true\nChecks: wire.zip\n#if false\n  $ true\n#endif\n",
  });
  const before = await suite.result(), after = await suite.result({ HELLO: "hi" });
  const drift = compare(before, after, { only: ["wire"], level: "must" });
  assert.deepEqual(outline(drift), ["untested", "regression demo/wire.t:2"]);
  assert.deepEqual(drift.warnings, ["no step within --only and --level was compared"]);
  const skipping = await suite.result({}, { features: { zip: false } });
  assert.deepEqual(outline(compare(skipping, skipping, { only: ["wire.zip"] })), ["untested"]);
});

Deno.test("two runs of one target do not drift in paths, ports or times", async () => {
  using suite = new DemoSuite({
    "noise.t": '  $ mktemp -u; echo "$HGRCPATH"; echo port $HGPORT; date; date +%s.%N\n' +
      "  * (glob)\n".repeat(5),
  });
  const [first, second] = [await suite.result(), await suite.result()];
  assert.notDeepEqual(first.cases[0].steps[0].actual, second.cases[0].steps[0].actual);
  assert.deepEqual(outline(compare(first, second)), ["same"]);
});

Deno.test("repeating tells a flaky case from a drift", async () => {
  using suite = new DemoSuite({
    "count.t": `  $ echo >> "$TESTDIR/count"; n=$(wc -l < "$TESTDIR/count")
  $ test -z "$FLAKY" || test $((n % 2)) = 0
  $ echo run $n; echo "of \${STAMP:-1}"
  run * (glob)
  of * (glob)
`,
  });
  const repeated = (env: Record<string, string>) =>
    suite.result(env, { repeat: 2, paths: [`${suite.path}/count.t`] });
  const steady = await repeated({}), flaky = await repeated({ FLAKY: "1" });
  assert.equal(flaky.summary.verdict, "fail");
  assert.deepEqual(flaky.cases[0].flaky, { passes: 1, runs: 2 });
  assert.deepEqual(steady.cases[0].steps[2].varies, [0]);

  const both = ["flaky demo/count.t:2", "flaky demo/count.t:3"];
  assert.deepEqual(outline(compare(steady, flaky)), ["flaky", ...both]);
  assert.deepEqual(outline(compare(flaky, await repeated({ FLAKY: "1" }))), ["same", ...both]);
  const drifted = await repeated({ STAMP: "2" });
  assert.deepEqual(outline(compare(steady, drifted)), ["drift", "changed demo/count.t:3"]);
});

testWith(["hg"], "one setting of real hg drifts in exactly the requirement it is about", () => {
  using sandbox = new Sandbox();
  const { stdout, stderr } = sandbox.sh(
    `printf '#!/bin/sh\\nexec hg --config format.dotencode=no "$@"\\n' > other-hg; chmod +x other-hg
    "$H" run --target hg "$CASE" --report json=saved.json > /dev/null
    "$H" drift saved.json hg --report json=same.json > /dev/null
    "$H" drift saved.json ./other-hg --report json=drift.json > /dev/null || echo exit $?`,
    { env: { H: HGCONFORM, CASE: `${SUITE_ROOT}/store/paths.t` } },
  );
  assert.equal(stdout, "exit 1\n", stderr);
  const [same, drift]: DriftResult[] = ["same.json", "drift.json"].map((name) =>
    JSON.parse(sandbox.read(name))
  );
  assert.deepEqual(outline(same), ["same"]);
  assert.equal(same.summary.compared, drift.summary.compared);
  assert.deepEqual(drift.summary.requirements, { "store.path.dotencode": "regression" });
});
