import assert from "node:assert/strict";
import { portableLeaders } from "./leader.ts";
import { linuxLeaders } from "./linux/leader.ts";

const PATH = "/usr/bin:/bin";

function isAlive(pid) {
  try {
    return !/\) Z /.test(Deno.readTextFileSync(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

async function awaitEnd(pid) {
  while (isAlive(pid)) await new Promise((resolve) => setTimeout(resolve, 5));
}

for (const [way, start] of [["portable", portableLeaders()], ["linux", linuxLeaders()]]) {
  const run = async (script, { env = {}, onOutput = (_leader) => {} } = {}) => {
    let output = "";
    const launch = { argv: ["/bin/sh", "-c", script], cwd: "/usr", env: { PATH, ...env } };
    const leader = await start(launch, (chunk, leader) => {
      output += chunk;
      onOutput(leader);
    });
    const exit = await leader.exit;
    await leader.drained;
    return { ...exit, output };
  };

  Deno.test(`a ${way} leader gets its own session, folder, streams and variables`, async () => {
    const script = `set -- $(cat /proc/$$/stat); [ "$5 $6" = "$$ $$" ] && echo leads
      pwd; cat; echo lost >&2; echo "$WORD \${HOME-none}"; exit 7`;
    assert.deepEqual(await run(script, { env: { WORD: "\u00e9=" } }), {
      code: 7,
      signal: null,
      output: "leads\n/usr\n\xc3\xa9= none\n",
    });
  });

  Deno.test(`a ${way} leader tells signals from exit codes, and dies of SIGPIPE`, async () => {
    assert.deepEqual(await run("exit 137"), { code: 137, signal: null, output: "" });
    for (const [name, code] of [["KILL", 137], ["PIPE", 141], ["TERM", 143], ["SYS", 159]]) {
      assert.deepEqual(await run(`kill -${name} $$`), { code, signal: `SIG${name}`, output: "" });
    }
  });

  Deno.test(`many ${way} leaders at once each deliver all of their own output`, async () => {
    const count = 100;
    const ends = await Promise.all(
      Array.from({ length: count }, (_, n) => run(`yes ${n} | head -n 50000; exit ${n}`)),
    );
    assert.equal(ends.length, count);
    ends.forEach(({ code, output }, n) => {
      assert.equal(code, n);
      assert.ok(output === `${n}\n`.repeat(50000), `the output of leader ${n}`);
    });
  });

  Deno.test(`the group of a ${way} leader ends with it, and when it is killed`, async () => {
    const ended = await run("sleep 600 & echo $!");
    const killed = await run("sleep 600 & echo $!; wait", { onOutput: (leader) => leader.kill() });
    assert.deepEqual([ended.code, killed.signal], [0, "SIGKILL"]);
    for (const { output } of [ended, killed]) await awaitEnd(Number(output));
  });

  Deno.test(`reading from a ${way} leader can stop while a daemon holds the pipe`, async () => {
    const daemon = Promise.withResolvers();
    const script = "setsid -w sh -c 'sleep 600 & echo $!'";
    const launch = { argv: ["/bin/sh", "-c", script], cwd: "/", env: { PATH } };
    const leader = await start(launch, (chunk) => daemon.resolve(Number(chunk)));
    const [pid] = await Promise.all([daemon.promise, leader.exit]);
    try {
      assert.equal(leader.isDrained, false);
      leader.stopReading();
      await leader.drained;
      assert.ok(isAlive(pid));
    } finally {
      Deno.kill(pid, "SIGKILL");
    }
  });

  Deno.test(`a ${way} leader that cannot start is an error`, async () => {
    const launch = { argv: ["/bin/sh", "-c", ":"], cwd: "/", env: {} };
    for (const fault of [{ cwd: "/no/such/folder" }, { env: { WORD: "a\0b" } }]) {
      await assert.rejects(
        async () => await start({ ...launch, ...fault }, () => {}),
        /Failed to spawn|nul byte/,
      );
    }
  });
}

Deno.test("both kinds of leader inherit the same descriptors, signals and limits", async () => {
  const script = "ls /proc/self/fd; grep -E '^(Sig(Blk|Ign)|Umask)' /proc/self/status; ulimit -a";
  const seen = [];
  for (const start of [portableLeaders(), linuxLeaders()]) {
    let output = "";
    const launch = { argv: ["/bin/sh", "-c", script], cwd: "/", env: { PATH } };
    const leader = await start(launch, (chunk) => output += chunk);
    await Promise.all([leader.exit, leader.drained]);
    seen.push(output);
  }
  assert.match(seen[0], /SigIgn/);
  assert.equal(seen[1], seen[0]);
});
