import assert from "node:assert/strict";
import { ROOT, Sandbox } from "./support/sandbox.ts";

Deno.test("repeated runs under load name the step whose verdict varies, and only that", () => {
  using sandbox = new Sandbox();
  sandbox.write("a.t", '  $ true\n  $ mkdir "$TESTDIR/once" 2> /dev/null\n');
  const task = [Deno.execPath(), "run", "--allow-all", `${ROOT}/tasks/steadiness.ts`];
  const { code, stdout } = sandbox.run([...task, "--runs=3", "--load=1", "--target=true", "a.t"]);
  assert.equal(code, 1);
  assert.deepEqual(stdout.split("\n").slice(-4), [
    "a.t: 1 pass, 2 fail",
    "a.t:2: 1 pass, 2 fail",
    "1 of 3 runs passed; 2 verdicts varied",
    "",
  ]);
});
