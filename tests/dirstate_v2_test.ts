import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

const VERSION_2 = "[format]\nuse-dirstate-v2 = yes\n[storage]\ndirstate-v2.slow-path = allow\n";
const PENDING = "A d/e/copy\n  a\nA d/new\nR d.b\n";

testWith(
  ["hg"],
  "each program reads, and rolls back to, the other's version 2 dirstate",
  async () => {
    for (const hgrefFirst of [true, false]) {
      using box = new Sandbox(VERSION_2);
      const output = async (byHgref: boolean, ...args: string[]): Promise<string> => {
        const result = await (byHgref ? box.hgref(args, { cwd: "r" }) : box.hg(args, { cwd: "r" }));
        assert.deepEqual([result.stderr, result.code], ["", 0], args.join(" "));
        return result.stdout;
      };
      for (const name of ["a", "d.b", "d/c"]) box.write(`r/${name}`, name);
      await output(hgrefFirst, "init");
      await output(hgrefFirst, "commit", "-Am", "first");
      box.write("r/d/new", "");
      for (const line of ["add", "copy a d/e/copy", "remove d.b"]) {
        await output(
          hgrefFirst,
          ...line.split(" "),
        );
      }
      assert.ok(box.read("r/.hg/dirstate").startsWith("dirstate-v2\n"));
      assert.equal(await output(!hgrefFirst, "status", "-C"), PENDING);
      await output(hgrefFirst, "commit", "-m", "second");
      await output(!hgrefFirst, "rollback");
      assert.equal(await output(hgrefFirst, "status", "-C"), PENDING);
    }
  },
);
