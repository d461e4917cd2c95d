/** The examples in the manual, run in the small project that they speak of. */
import assert from "node:assert/strict";
import { fromText } from "../harness/bytes.ts";
import { render, run } from "../mod.ts";
import { HGCONFORM, ROOT, Sandbox } from "./support/sandbox.ts";

const PROJECT = {
  "tests/requirements.toml": `["demo.init"]
level = "must"
text = "init makes an empty repository."
source = "hg help init"
["demo.branch"]
level = "should"
text = "A new repository is on the branch default."
source = "hg help branch"
`,
  "tests/init.t": "Checks: demo.init\n  $ hg init repo\n  $ test -d repo/.hg\n",
  "tests/branch.t": "Checks: demo.branch\n  $ hg init repo\n  $ hg -R repo branch\n  default\n",
  "my-hg": `#!/bin/sh
case $1 in version) echo 'my-hg 0.1.0' ;; init) mkdir -p "$2/.hg" ;; *) echo trunk ;; esac
`,
};

function project(): Sandbox {
  const sandbox = new Sandbox();
  for (const [name, content] of Object.entries(PROJECT)) sandbox.write(name, content);
  Deno.chmodSync(`${sandbox.path}/my-hg`, 0o755);
  return sandbox;
}

function page(name: string): string {
  return Deno.readTextFileSync(`${ROOT}/docs/${name}`);
}

function blocksOf(name: string): { language: string; lines: string[] }[] {
  return [...page(name).matchAll(/^```(\w+)\n([^]*?)\n```$/gm)]
    .map(([, language, text]) => ({ language, lines: text.split("\n") }));
}

/** Versions and times in output may be any. A TOML block is the settings file from there on. */
function transcriptOf(name: string): string[] {
  return blocksOf(name).flatMap(({ language, lines }) => {
    if (language === "toml") {
      return ["$ cat > hgconform.toml <<'END'", ...[...lines, "END"].map((line) => `> ${line}`)];
    }
    return (language === "console" ? lines : []).map((line) => {
      const loose = line.startsWith("$ ") ? line : line.replace(/\b\d+\.\d+(\.\d+)?\b/g, "*");
      return loose === line ? line : `${loose} (glob)`;
    });
  });
}

for (const name of ["reports.md", "command-line.md"]) {
  Deno.test(`the sessions in docs/${name} are what happens`, async () => {
    using sandbox = project();
    const lines = ['$ cd "$TESTDIR"', ...transcriptOf(name)];
    assert.ok(lines.length > 10);
    sandbox.write("page.t", fromText(lines.map((line) => `  ${line}\n`).join("")));
    const result = await run({
      paths: [`${sandbox.path}/page.t`],
      env: {
        PATH: `${ROOT}/bin:${Deno.env.get("PATH")}`,
        DENO_DIR: sandbox.env.get("DENO_DIR")!,
        GITHUB_ACTIONS: "",
      },
    });
    assert.equal(result.summary.verdict, "pass", await render("text", result));
  });
}

Deno.test("the programs in docs/api.md pass", () => {
  using sandbox = project();
  const files = blocksOf("api.md").map(({ lines }, at) => {
    sandbox.write(
      `${at}_test.ts`,
      lines.join("\n").replace('"hgconform"', JSON.stringify(`${ROOT}/mod.ts`)),
    );
    return `${at}_test.ts`;
  });
  const { stdout, stderr } = sandbox.run(
    [
      Deno.execPath(),
      "test",
      "--allow-all",
      "--no-check",
      "--no-lock",
      "--config",
      `${ROOT}/deno.json`,
      ...files,
    ],
    { env: { NO_COLOR: "1" } },
  );
  assert.match(stdout, /^ok \| 4 passed \| 0 failed/m, stdout + stderr);
});

Deno.test("the manual names every option, and its commands use no others", () => {
  using sandbox = new Sandbox();
  const script = sandbox.run([HGCONFORM, "completions", "fish"]).stdout;
  const real = [...script.matchAll(/_from (\w+)' (?:-s \w )?-l ([\w-]+)/g)]
    .map(([, command, option]) => `${command} --${option}`);
  const manual = ["command-line.md", "generated-drift.md"].map(page).join("");
  const described = real.filter((one) => /^(run|drift|report|list) /.test(one));
  assert.ok(described.length > 40);
  assert.deepEqual(described.filter((one) => !manual.includes(one.split(" ")[1])), []);

  const used = [
    ...`${manual}${page("reports.md")}`.matchAll(/hgconform (run|drift|report) ([^|`\n]*)/g),
  ]
    .flatMap(([, command, rest]) =>
      rest.match(/--[\w-]+/g)?.map((option) => `${command} ${option}`) ?? []
    );
  assert.deepEqual(used.filter((one) => !real.includes(one)), []);
});
