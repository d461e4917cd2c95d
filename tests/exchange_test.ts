/** Clone, pull and push between hgref and real Mercurial, in each role and over each transport. */
import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { HGREF, Sandbox } from "./support/sandbox.ts";

type Program = "hg" | "hgref";

const PATHS: Readonly<Record<Program, string>> = { hg: "hg", hgref: HGREF };
const PAIRS: readonly (readonly [client: Program, server: Program])[] = [
  ["hgref", "hg"],
  ["hg", "hgref"],
  ["hgref", "hgref"],
];
/** Stands in for ssh: runs the remote command here, in the sandbox's top directory. */
const SSH = `sh -c 'cd && eval "$2"' ssh`;
const SSH_URL = "ssh://server.invalid/origin";
const HGRC = `[phases]
publish = no
[web]
push_ssl = no
allow-push = *
`;
const HISTORY = ["log", "-r", "sort(all(), desc)", "-T", "{node} {phase} {branch} {bookmarks}\n"];

function optionsFor(server: Program, format: string): string[] {
  return [
    "--ssh",
    SSH,
    "--remotecmd",
    PATHS[server],
    "--config",
    `devel.legacy.exchange=${format}`,
  ];
}

async function run(box: Sandbox, program: Program, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = program === "hg" ? box.hg(args) : await box.hgref(args);
  assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Random content does not compress, so a large file crosses every buffer's edge. */
async function commit(box: Sandbox, repo: string, name: string, size = 100): Promise<void> {
  box.write(`${repo}/${name}`, process.getBuiltinModule("node:crypto").randomBytes(size));
  await run(box, "hgref", "-R", repo, "commit", "-qAm", name);
}

async function makeOrigin(box: Sandbox, creator: Program): Promise<void> {
  await run(box, creator, "init", "origin");
  await commit(box, "origin", "first", 300_000);
  await run(box, "hgref", "-R", "origin", "branch", "caf\xc3\xa9");
  await commit(box, "origin", "second");
  await run(box, "hgref", "-R", "origin", "bookmark", "a=b;c");
}

async function exchange(
  box: Sandbox,
  client: Program,
  url: string,
  options: string[],
): Promise<void> {
  const sameHistory = async (): Promise<void> =>
    assert.equal(
      await run(box, "hgref", "-R", "copy", ...HISTORY),
      await run(box, "hgref", "-R", "origin", ...HISTORY),
    );
  await run(box, client, "clone", "--pull", "-u", "a=b;c", url, "copy", ...options);
  await sameHistory();

  await commit(box, "origin", "theirs");
  await run(box, "hgref", "-R", "origin", "phase", "--public", "0");
  await run(box, client, "-R", "copy", "pull", "-u", ...options);
  await sameHistory();

  await commit(box, "copy", "ours", 1_200_000);
  await run(box, "hgref", "-R", "copy", "phase", "--public", "1");
  await run(box, client, "-R", "copy", "push", ...options);
  await sameHistory();
  for (const repo of ["origin", "copy"]) {
    assert.match(await run(box, "hg", "-R", repo, "verify"), /checked 4 changesets with 4 changes/);
  }
}

async function serve(box: Sandbox, server: Program): Promise<Disposable & { url: string }> {
  const printed = await run(
    box,
    server,
    ..."-R origin serve -d -a 127.0.0.1 -p 0 --pid-file pid".split(" "),
  );
  const url = `http://127.0.0.1:${/:(\d+)\)/.exec(printed)![1]}/`;
  return { url, [Symbol.dispose]: () => Deno.kill(Number(box.read("pid"))) };
}

for (const [client, server] of PAIRS) {
  for (const transport of ["path", "http", "ssh"]) {
    for (const format of ["bundle2", "bundle1"]) {
      testWith(
        ["hg"],
        `${client} exchanges with ${server} by ${transport} in ${format}`,
        async () => {
          using box = new Sandbox(HGRC);
          await makeOrigin(box, server);
          using daemon = transport === "http" ? await serve(box, server) : undefined;
          const url = daemon?.url ?? (transport === "ssh" ? SSH_URL : "origin");
          const options = optionsFor(server, format);
          await exchange(box, client, url, options);
        },
      );
    }
  }
  testWith(["hg"], `${client} clones a stream from ${server}, in both versions`, async () => {
    using box = new Sandbox(HGRC);
    await makeOrigin(box, server);
    for (const format of ["bundle2", "bundle1"]) {
      const options = optionsFor(server, format);
      const printed = await run(box, client, "clone", "--stream", SSH_URL, format, ...options);
      assert.match(printed, /^streaming all changes/);
      assert.match(await run(box, "hg", "-R", format, "verify"), /checked 2 changesets/);
    }
  });
}
