/** The command line, checked by the transcripts in tests/cli. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { INSTALL_ROOT } from "../harness/suite.ts";
import { referenceTarget, render, run } from "../mod.ts";

const FOLDER = join(INSTALL_ROOT, "tests", "cli");

for (const { name } of Deno.readDirSync(FOLDER)) {
  if (!name.endsWith(".t")) continue;
  Deno.test(`command line: ${name}`, async () => {
    const result = await run({
      paths: [join(FOLDER, name)],
      target: referenceTarget({ resident: false }),
    });
    assert.equal(result.summary.verdict, "pass", await render("text", result));
  });
}
