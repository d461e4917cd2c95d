import assert from "node:assert/strict";
import { Random } from "../harness/generate/random.ts";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

const SPECS = ["bzip2-v1", "gzip-v1", "zstd-v2", "bzip2-v2;cg.version=03"];
const FILES = SPECS.map((_, index) => `${index}.hg`);
const NODES = ["log", "-T", "{node}\n"];

/** One changeset for each specification, with text enough for several blocks of bzip2 at level 1. */
async function makeSource(sandbox: Sandbox): Promise<string> {
  const random = new Random(7);
  await sandbox.hgref(["init", "source"]);
  for (const _ of SPECS) {
    const lines = random.several(
      9000,
      9000,
      () => `${"-".repeat(random.between(0, 9))}${random.next()}\n`,
    );
    sandbox.write("source/file", lines.join(""));
    await sandbox.hgref(["commit", "-Am", "more"], { cwd: "source" });
  }
  return (await sandbox.hgref(NODES, { cwd: "source" })).stdout;
}

function bundleArguments(index: number): string[] {
  return ["-R", "source", "bundle", "--exact", "-r", `${index}`, "-t", SPECS[index], FILES[index]];
}

testWith(["hg"], "real Mercurial and hgref apply each other's bundles", async () => {
  using sandbox = new Sandbox("[experimental]\nchangegroup3 = yes\nbundlecomplevel = 1\n");
  const nodes = await makeSource(sandbox);
  assert.equal(nodes.length, 41 * SPECS.length);
  for (const [writer, reader] of [["hgref", "hg"], ["hg", "hgref"]] as const) {
    for (const index of SPECS.keys()) {
      assert.equal((await sandbox[writer](bundleArguments(index))).code, 0);
    }
    await sandbox.hgref(["init", reader]);
    assert.equal((await sandbox[reader](["-R", reader, "unbundle", ...FILES])).stderr, "");
    assert.equal(sandbox.hg(["verify"], { cwd: reader }).code, 0);
    assert.equal((await sandbox.hgref(NODES, { cwd: reader })).stdout, nodes);
  }
});
