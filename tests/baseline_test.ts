/** Accepting failures, and noticing when the list is out of date. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { parseBaseline, printBaseline, writeBaseline } from "../harness/baseline/file.ts";
import { emptyBaseline, updateBaseline } from "../harness/baseline/update.ts";
import { applyBaseline, readBaseline, render, type RunResult } from "../mod.ts";
import { DemoSuite } from "./support/demo_suite.ts";

function judged(result: RunResult, text: string): RunResult {
  return applyBaseline(result, parseBaseline(text, "known.txt"));
}

function outline({ summary, baseline }: RunResult): string {
  const lines = (key: "stale" | "unmatched") => baseline![key].map(({ line }) => ` ${key}:${line}`);
  return [summary.verdict, ...lines("stale"), ...lines("unmatched")].join("");
}

const WRITTEN = `demo/store.t: breaks store.read
  $ echo "\${READ:-read}"
  (2) $ echo "\${READ:-read}"
`;

Deno.test("a written baseline accepts what failed, and flags a new failure and a fix", async () => {
  using suite = new DemoSuite();
  const failing = await suite.result({ READ: "x" });
  assert.ok(printBaseline(updateBaseline(emptyBaseline("b"), failing)).endsWith(`\n\n${WRITTEN}`));

  const accepted = judged(failing, WRITTEN);
  assert.equal(outline(accepted), "pass");
  assert.equal(accepted.summary.requirements["store.read"], "known");
  assert.equal(accepted.summary.levels.must.verdict, "incomplete");
  assert.deepEqual(judged(accepted, "").cases, failing.cases);

  assert.equal(outline(judged(await suite.result({ READ: "x", WRITE: "x" }), WRITTEN)), "fail");
  assert.equal(outline(judged(failing, WRITTEN.replace(/.*\(2\).*\n/, ""))), "fail");
  assert.equal(outline(judged(await suite.result(), WRITTEN)), "fail stale:2 stale:3");
});

Deno.test("a new failure is not shown with the reason of an accepted one", async () => {
  using suite = new DemoSuite();
  const shown = async (env: Record<string, string>): Promise<string> =>
    await render("text", judged(await suite.result(env), WRITTEN));
  assert.match(await shown({ READ: "x" }), /^known +demo\/store\.t \(breaks store\.read\)$/m);
  const worse = await shown({ READ: "x", WRITE: "x" });
  assert.match(worse, /^fail +demo\/store\.t \(besides 2 known failures\)$/m);
  assert.doesNotMatch(worse, /breaks store\.read/);
});

Deno.test("an entry may name a case, an area or a requirement", async () => {
  using suite = new DemoSuite({ "two.t": "Checks: wire.hello, store.write\n  $ test -z $TWO\n" });
  const failing = await suite.result({ HELLO: "x" }), passing = await suite.result();
  for (const name of ["./demo/wire.t", "wire", "wire.hello"]) {
    assert.equal(outline(judged(failing, `${name}: later`)), "pass", name);
    assert.equal(outline(judged(passing, `${name}: later`)), "fail stale:1", name);
  }
  assert.equal(
    outline(judged(failing, "wir: later\ndemo/gone.t: x")),
    "fail unmatched:1 unmatched:2",
  );
  assert.equal(outline(judged(passing, "wire: flaky on slow disks")), "pass");

  const both = await suite.result({ TWO: "x" });
  assert.equal(outline(judged(both, "wire.hello: later")), "fail");
  assert.equal(outline(judged(both, "wire.hello: later\nstore: later")), "pass");
});

Deno.test("what a run skips or leaves out does not make an entry stale", async () => {
  using suite = new DemoSuite();
  const text = "demo/zip.t: later\nwire.zip: later";
  assert.equal(outline(judged(await suite.result({}, { features: { zip: false } }), text)), "pass");
  assert.equal(outline(judged(await suite.result({}, { only: ["store"] }), text)), "pass");
  const shard = await suite.result({ ZIP: "x" }, { only: ["wire"], shard: { index: 1, count: 2 } });
  assert.deepEqual(shard.cases.map(({ path }) => path), ["demo/wire.t"]);
  assert.equal(outline(judged(shard, "wire: later")), "pass");
});

Deno.test("an update keeps reasons and comments, and settles errors and odd names too", async () => {
  using suite = new DemoSuite({
    "a: #1.t": "#if true\n",
    "stops.t": "  $ exit\n  $ true\n  $ true\n",
  });
  const result = await suite.result({ READ: "x" });
  const old = `# mine\nwire: fixed since\n# why\n${
    WRITTEN.replace("breaks store.read", "slow")
  }  $ gone\n`;
  const updated = updateBaseline(parseBaseline(old, "b"), result);
  assert.equal(outline(applyBaseline(result, updated)), "pass");
  const text = printBaseline(updated);
  assert.ok(text.startsWith('# mine\n# why\ndemo/store.t: slow\n  $ echo "${READ'), text);
  assert.doesNotMatch(text, /fixed since|gone/);
  assert.match(text, /^"demo\/a: #1.t": /m);
  assert.equal(printBaseline(updateBaseline(updated, result)), text);
});

Deno.test("a baseline is read, and written back, as an editor saved it", () => {
  using suite = new DemoSuite();
  const path = `${suite.path}/known.txt`,
    text = "# caf\u00e9\nwire: d\u00e9j\u00e0 vu\n  $ echo a\n";
  const windows = text.replaceAll("\n", "\r\n");
  for (
    const bytes of [
      Buffer.from(`\ufeff${windows}`),
      Buffer.from(text.replaceAll("\n", "\r")),
      Buffer.from(`\ufeff${windows}`, "utf16le"),
      Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    ]
  ) {
    Deno.writeFileSync(path, bytes);
    assert.deepEqual(readBaseline(path), parseBaseline(text, path));
    writeBaseline(readBaseline(path));
    assert.deepEqual(Buffer.from(Deno.readFileSync(path)), bytes);
  }
  assert.deepEqual(
    parseBaseline("# caf\u00e9\n wire :\u00a0d\u00e9j\u00e0 vu \n\t$ echo  a", path),
    parseBaseline(text, path),
  );
  Deno.writeFileSync(path, Buffer.from("a: b\nc: d\u00e9j\u00e0\n", "latin1"));
  assert.throws(() => readBaseline(path), /known.txt:2: this is not UTF-8/);
});

Deno.test("a faulty baseline is refused with its line", () => {
  for (
    const [text, message] of [
      ["# a\nwire\n", /b:2: expected "NAME: reason"/],
      ["\x1b[31mwire: later\n", /b:1: it has a terminal's colour codes/],
      ["wire:\n", /b:1: wire needs a reason/],
      ["\n  $ hg log\n", /b:2: a step needs a line/],
      ['{\n "schema": 1\n}', /b:1: this is not a baseline/],
    ] as const
  ) assert.throws(() => parseBaseline(text, "b"), message);
});
