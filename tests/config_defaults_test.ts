import assert from "node:assert/strict";
import { DEFAULTS } from "../runners/reference/text/config/defaults.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

testWith(["hg"], "config reports the same defaults as real Mercurial", async () => {
  const others = [["alias.mine", "log"], ["own.name", "1"], ["ui.editor", "ed"]] as const;
  const lines = [...DEFAULTS, ...others].map(([name, value]) =>
    `[${name.replace(".", "]\n")} = ${value}\n`
  );
  using box = new Sandbox(lines.join(""));
  const sections = new Set([...DEFAULTS, ...others].map(([name]) => name.split(".")[0]));
  const args = ["config", ...sections, "-T", "json(name, defaultvalue)"];
  const real = JSON.parse(box.hg(args).stdout);
  assert.ok(real.length > DEFAULTS.size);
  assert.deepEqual(JSON.parse((await box.hgref(args)).stdout), real);
});
