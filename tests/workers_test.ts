/** The life of warm workers. What a case sees of them is in resident.t. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { RunResult } from "../harness/result.ts";
import { HGCONFORM, Sandbox } from "./support/sandbox.ts";

/** A step that runs `script` in a hook, where `$PPID` is the process that serves the command. */
function inHook(script: string): string {
  return `  $ hg version -q --config hooks.pre-version='${script}' > /dev/null\n`;
}

const NOTE_SERVER = inHook('echo $PPID >> "$TESTDIR/servers"');

function servers(sandbox: Sandbox): number[] {
  return sandbox.read("servers").trim().split("\n").map(Number);
}

function run(sandbox: Sandbox, flags: readonly string[] = [], env = {}): string[] {
  sandbox.run([HGCONFORM, "run", "-j1", "--report=json=result.json", ...flags, "."], { env });
  const { cases }: RunResult = JSON.parse(sandbox.read("result.json"));
  return cases.map(({ steps }) => steps.map(({ status }) => status).join(" "));
}

function isRunning(pid: number): boolean {
  try {
    return !/\) Z /.test(Deno.readTextFileSync(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

Deno.test("one worker serves command after command, in a private folder, until the run ends", () => {
  using sandbox = new Sandbox();
  sandbox.write("a.t", `${NOTE_SERVER.repeat(3)}  $ ls -ld "$HGTMP" | cut -c 1-10\n  drwx------\n`);
  assert.deepEqual(run(sandbox), ["pass pass pass pass"]);
  const workers = [...new Set(servers(sandbox))];
  assert.deepEqual(workers.map(isRunning), [false]);
});

Deno.test("each command has a process of its own on request, and where there are no FIFOs", () => {
  using sandbox = new Sandbox();
  sandbox.write("a.t", NOTE_SERVER.repeat(2));
  sandbox.write("bin/mkfifo", "#!/bin/sh\nexit 1\n");
  Deno.chmodSync(`${sandbox.path}/bin/mkfifo`, 0o755);
  assert.deepEqual(run(sandbox, ["--no-resident"]), ["pass pass"]);
  const PATH = `${sandbox.path}/bin:${sandbox.env.get("PATH")}`;
  assert.deepEqual(run(sandbox, [], { PATH }), ["pass pass"]);
  assert.equal(new Set(servers(sandbox)).size, 4);
});

Deno.test("a worker that hangs or crashes costs no other step", () => {
  using sandbox = new Sandbox();
  sandbox.write("a.t", inHook("kill -STOP $PPID"));
  sandbox.write("b.t", inHook("kill -KILL $PPID") + NOTE_SERVER);
  assert.deepEqual(run(sandbox, ["--timeout=8"]), ["timeout", "fail pass"]);
});

Deno.test("no worker outlives a harness that is killed, alone or with its process group", async () => {
  for (const victim of ["$PPID", "-$PPID"]) {
    using sandbox = new Sandbox();
    sandbox.write("a.t", `${NOTE_SERVER}  $ kill -KILL ${victim}\n`);
    const env = { TMPDIR: sandbox.path };
    assert.equal(sandbox.run(["setsid", HGCONFORM, "run", "a.t"], { env }).code, -9);
    const [worker] = servers(sandbox);
    for (let tries = 0; tries < 100 && isRunning(worker); tries++) await sleep(100);
    const outlives = isRunning(worker);
    if (outlives) Deno.kill(worker, "SIGKILL");
    assert.ok(!outlives, `after killing ${victim}`);
  }
});
