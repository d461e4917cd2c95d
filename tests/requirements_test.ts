import assert from "node:assert/strict";
import { suiteFolders } from "../harness/catalogue.ts";
import { coverageOf } from "../harness/coverage.ts";
import { discover } from "../harness/discover.ts";
import { lint } from "../harness/transcript/lint.ts";
import { HG_SYNTAX } from "../harness/transcript/parse.ts";
import { TranscriptFolder } from "./support/transcripts.ts";

async function gapsIn(
  paths: readonly string[],
): Promise<{ unchecked: string[]; unknown: string[] }> {
  const { requirements, unknown } = await coverageOf(paths);
  return {
    unchecked: requirements.filter(({ checks }) => checks.length === 0).map(({ id }) => id),
    unknown: [...unknown.keys()],
  };
}

Deno.test("every built-in requirement has a step, and every id is known", async () => {
  assert.deepEqual(await gapsIn(suiteFolders()), { unchecked: [], unknown: [] });
});

Deno.test("no built-in case has a malformed Checks line or a command that is not run", () => {
  const warnings = discover(suiteFolders(), HG_SYNTAX).flatMap(({ name, transcript }) => {
    if (transcript instanceof Error) throw transcript;
    return lint(transcript).filter(({ line }) => transcript.lines[line! - 1].kind === "prose")
      .map(({ line, message }) => `${name}:${line}: ${message}`);
  });
  assert.deepEqual(warnings, []);
});

Deno.test("a Checks line with no step below it checks nothing", async () => {
  using folder = new TranscriptFolder({
    "requirements.toml": '["x.a"]\nlevel = "may"\ntext = "T."\nsource = "S"\n',
    "a.t": "Checks: x.a\nChecks: x.b\n  $ true\n",
  });
  assert.deepEqual(await gapsIn([folder.path]), { unchecked: ["x.a"], unknown: ["x.b"] });
});

Deno.test("no built-in case expects a crash that was recorded from Mercurial", () => {
  const crashing = discover(suiteFolders(), HG_SYNTAX)
    .filter(({ bytes }) => /^ {2}Traceback \(most recent/m.test(new TextDecoder().decode(bytes)));
  assert.deepEqual(crashing.map(({ name }) => name), []);
});

Deno.test("docs/deviations.md names every requirement that has a known deviation", async () => {
  const page = Deno.readTextFileSync(new URL("../docs/deviations.md", import.meta.url));
  const { requirements } = await coverageOf(suiteFolders());
  const deviating = requirements.filter(({ deviations }) => deviations?.length);
  assert.ok(deviating.length > 0);
  assert.deepEqual(deviating.map(({ id }) => id).filter((id) => !page.includes(`\`${id}\``)), []);
});
