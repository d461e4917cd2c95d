/** Servers that conform pass, read-only and with pushes. */
import assert from "node:assert/strict";
import { reservePorts } from "../../harness/execute/ports.ts";
import { type RunResult, TargetError, validate, type ValidateOptions } from "../../mod.ts";
import { testWith } from "../support/requirements.ts";
import { HGREF, ROOT, Sandbox } from "../support/sandbox.ts";
import { tunnel } from "./http_gateway.ts";
import { hgref } from "./repositories.ts";
import { localSsh, LOGIN, nginx, PUSHABLE, serve, sh, sshd } from "./servers.ts";
import { assertPasses, failureOf, withVerdict } from "./verdicts.ts";

const DRAFTING = "[phases]\npublish = no\n";

const EVERYTHING = `${DRAFTING}[extensions]
clonebundles =
[experimental]
evolution = all
changegroup3 = yes
httppostargs = yes
[server]
compressionengines = zstd, zlib, bz2, none
`;

const PLAIN = `[server]
compressionengines = zlib
uncompressed = no
[format]
revlog-compression = zlib
`;

/** Each with its hgrc, and how many requirements must pass when it is read and pushed to. */
const SET_UPS: readonly (readonly [string, string, reads: number, pushes: number])[] = [
  ["as installed", "", 85, 125],
  ["with httppostargs and every other option", EVERYTHING, 96, 140],
  ["without bundle2", "[experimental]\nbundle2-advertise = no\n", 72, 95],
  ["without zstd and stream clones", PLAIN, 81, 120],
  ["that demands bundle2", "[server]\nbundle1 = no\n", 83, 115],
];

async function emptyRepository(hgrc: string): Promise<Sandbox> {
  const box = new Sandbox(PUSHABLE + hgrc);
  await hgref(box, "", "init", "repo", "--config", "extensions.clonebundles=!");
  box.write("repo/.hg/clonebundles.manifest", "http://127.0.0.1/all.hg BUNDLESPEC=gzip-v2\n");
  return box;
}

testWith(
  ["hg", "hg-ssh", "nginx", "openssl", "sshd", "ssh"],
  "real servers pass, and each requirement is met by one of them",
  async (test) => {
    const results: RunResult[] = [];
    let ofMercurial: RunResult[] = [];
    async function check(options: ValidateOptions, reads: number, pushes: number): Promise<void> {
      results.push(await validate({ ...options, allowPush: true }));
      await assertPasses(results.at(-1)!, pushes);
      results.push(await validate(options));
      await assertPasses(results.at(-1)!, reads);
    }

    for (const [name, hgrc, reads, pushes] of SET_UPS) {
      await test.step(`hg serve ${name}`, async () => {
        using box = await emptyRepository(hgrc);
        await using server = await serve(box, ["-R", "repo"]);
        await check({ ...server.options, pushBytes: 1000 }, reads, pushes);
        const isNamed = results.at(-1)!.warnings.some((note) => note.includes("demands bundle2"));
        assert.equal(isNamed, hgrc.includes("bundle1 = no"));
      });
    }

    await test.step("hgweb behind nginx, with TLS, a password and a sub-path", async () => {
      using box = await emptyRepository(DRAFTING);

      await using hgweb = await serve(box, ["-R", "repo", "--prefix", "code/hg/repo"]);
      await using server = await nginx(box, hgweb, "client_max_body_size 0;");
      const { options } = server;
      await check(options, 86, 130);
      assert.ok(!JSON.stringify(results.slice(-2)).includes(LOGIN.password.slice(0, 6)));

      const only = ["server.capabilities"];
      await assert.rejects(validate({ ...options, caFile: undefined }), /TLS: .*--ca-file/);
      await assertPasses(
        await validate({ ...options, caFile: undefined, insecure: true, only }),
        8,
      );
      await using proxy = tunnel(server.port);
      const env = { https_proxy: `127.0.0.1:${proxy.port}` };
      await assertPasses(await validate({ ...options, env, only }), 8);
      assert.equal(proxy.busiest, 1);
      const url = options.url.replace("s3cr3t", "wrong");
      await assert.rejects(validate({ ...options, url }), /401: the credentials are wrong/);

      await using tight = await nginx(box, hgweb, "large_client_header_buffers 4 1k;");
      const result = await validate({
        ...tight.options,
        allowPush: true,
        only: ["server.push.large", "server.header.discovery"],
      });
      const causeOf = async (id: string) => (await failureOf(result, id)).explanation!.cause!;
      assert.match(await causeOf("push.large"), /client_max_body_size/);
      assert.match(await causeOf("header.discovery"), /limit on headers/);
    });

    await test.step("OpenSSH with hg-ssh and a banner", async () => {
      using box = await emptyRepository(DRAFTING);
      await using server = await sshd(box);
      await check(server.options, 70, 110);
      assert.match(results.at(-1)!.warnings.join(), /login banner.*Welcome/);
      const url = server.options.url.replace(/repo$/, "other");
      await assert.rejects(
        validate({ ...server.options, url }),
        (error) => error instanceof TargetError && /Illegal repository/.test(error.message),
      );
    });

    await test.step("hgref serve, over HTTP and on standard input", async () => {
      ofMercurial = results.splice(0);
      using box = await emptyRepository(DRAFTING);
      await using server = await serve(box, ["-R", "repo"], HGREF);
      await check(server.options, 86, 130);
      const ssh = { url: "ssh://127.0.0.1/repo", ssh: localSsh(box), remoteCommand: HGREF };
      await check({ ...server.options, ...ssh }, 70, 105);
      assert.deepEqual(results.flatMap((one) => withVerdict(one, "known")), []);
    });

    // That hgref passes is no evidence that a case is right.
    const met = new Set(ofMercurial.flatMap((result) => withVerdict(result, "pass")));
    const all = results[0].requirements.map(({ id }) => id.slice("server.".length));
    assert.deepEqual(all.filter((id) => !met.has(id)), []);
  },
);

testWith(["hg"], "the recipe for CI in the manual works", () => {
  const manual = Deno.readTextFileSync(`${ROOT}/docs/validate.md`);
  const recipe = /```sh\n(hg init scratch.*?)```/s.exec(manual)![1];
  using box = new Sandbox();
  const block = reservePorts();
  try {
    sh(box, `PORT=${block.ports[0]} PATH="${ROOT}/bin:$PATH"\n${recipe}`);
    // The server was told to end, and writes its caches first.
    sh(box, 'while grep -qs . "/proc/$(cat server.pid)/cmdline"; do sleep .05; done');
  } finally {
    block.release();
  }
  assert.match(box.read("server.xml"), /<testsuites [^>]*failures="0".*13-push/s);
});
