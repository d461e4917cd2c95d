import assert from "node:assert/strict";
import { parseRequirements } from "./requirements.ts";

const GOOD = '\n["a.b"]\nlevel = "must"\ntext = "T."\nsource = "S"\n';
const deviation = (target: string): string =>
  `${GOOD}[["a.b".deviations]]\ntarget = "${target}"\nevidence = "E"\ncommand = "C"\noutput = []\n`;

Deno.test("a requirement is read with its area and deviations", async () => {
  assert.deepEqual(await parseRequirements(deviation("Mercurial 6.3.2"), "r.toml", "a"), [{
    id: "a.b",
    area: "a",
    level: "must",
    text: "T.",
    source: "S",
    deviations: [{ target: "Mercurial 6.3.2", evidence: "E", command: "C", output: [] }],
  }]);
});

Deno.test("a faulty requirement is refused with file, line and cause", async () => {
  for (
    const [source, message] of [
      [GOOD.replace("must", "MUST"), /^r.toml:2: a.b: level is "MUST"/],
      [GOOD.replace("text", "txt"), /^r.toml:2: a.b: unknown key "txt"/],
      [GOOD.replace('"S"', '" "'), /"source" needs a text/],
      [GOOD.replace('"a.b"', "a.b"), /^r.toml:2: a: an id is written in quotes/],
      [GOOD.replace("a.b", "c.b"), /must start with "a."/],
      [GOOD + GOOD, /^r.toml:7: /],
      [deviation("Mercurial"), /target is like/],
      [deviation("hgref 0.1.0"), /the reference may not deviate/],
    ] as const
  ) await assert.rejects(parseRequirements(source, "r.toml", "a"), { name: "InputError", message });
});
