/** Reaching a server, keeping secrets, and the command line. hgref serves, since it is quick. */
import assert from "node:assert/strict";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { deflateSync } from "node:zlib";
import { toByteString } from "../../runners/reference/formats/bytes.ts";
import { flood, OPEN_ENDED } from "./transport_faults.ts";
import { InputError, TargetError, validate, type ValidateOptions } from "../../mod.ts";
import { HGCONFORM, HGREF, Sandbox } from "../support/sandbox.ts";
import { testWith } from "../support/requirements.ts";
import { on } from "./faults.ts";
import type { Change, HttpCall } from "./gateway.ts";
import { httpGateway, reply } from "./http_gateway.ts";
import { makeVaried } from "./repositories.ts";
import { localSsh, PUSHABLE, serve } from "./servers.ts";
import { sshGateway, sshUpstream } from "./ssh_gateway.ts";
import { assertPasses, failureOf } from "./verdicts.ts";

const ONLY = ["server.capabilities"];
const SECRET = "open-sesame-4711";

function unreachable(pattern: RegExp): (error: unknown) => boolean {
  return (error) => error instanceof TargetError && pattern.test(error.message);
}

/** Without blocking, since the proxies live in this process. */
async function shell(box: Sandbox, script: string): Promise<{ code: number; output: string }> {
  const { code, stdout } = await new Deno.Command("/bin/sh", {
    args: ["-c", `exec 2>&1; ${script}`],
    cwd: box.path,
    env: { ...Object.fromEntries(box.env), HGCONFORM },
    clearEnv: true,
  }).output();
  return { code, output: new TextDecoder().decode(stdout) };
}

testWith(["curl", "hg"], "access to a server", async (test) => {
  using box = new Sandbox(PUSHABLE);
  await makeVaried(box, "repo");
  await using server = await serve(box, ["-R", "repo"], HGREF);
  const usual = { ...server.options, only: ONLY };

  /** The requests that a passing run sends through a proxy. */
  async function requests(
    options: (url: string) => ValidateOptions,
    change: Change = {},
  ): Promise<HttpCall[]> {
    const seen: HttpCall[] = [];
    await using gateway = httpGateway(server.port, {
      request: (request) => (seen.push(request), change.request?.(request)),
    });
    await assertPasses(await validate({ ...usual, url: gateway.url, ...options(gateway.url) }), 8);
    return seen;
  }
  const values = (seen: readonly HttpCall[], header: string): (string | undefined)[] => [
    ...new Set(seen.map(({ headers }) => headers.get(header))),
  ];

  await test.step("a URL is read as people paste it", async () => {
    const place = `127.0.0.1:${server.port}`;
    for (const url of [` HTTP://${place} \n`, `<http://${place}/file/tip/one?style=paper#l1>`]) {
      await assertPasses(await validate({ ...usual, url }), 8);
    }
  });

  await test.step("credentials come from the URL, the environment or the hgrc", async () => {
    const basic = `Basic ${btoa(`robot:${SECRET}`)}`;
    box.write(
      "auth.rc",
      `[auth]\nx.prefix = http://127.0.0.1\nx.username = robot\nx.password = ${SECRET}\n`,
    );
    for (
      const [options, expected] of [
        [(url: string) => ({ url: url.replace("//", `//robot:${SECRET}@`) }), basic],
        [() => ({ env: { HGCONFORM_USER: "robot", HGCONFORM_PASSWORD: SECRET } }), basic],
        [() => ({ env: { HGRCPATH: `${box.path}/auth.rc` } }), basic],
        [() => ({ env: { HGCONFORM_TOKEN: SECRET } }), `Bearer ${SECRET}`],
      ] as const
    ) assert.deepEqual(values(await requests(options), "authorization"), [expected]);
  });

  await test.step("secrets do not follow a redirect to another origin", async () => {
    const seen: HttpCall[] = [];
    await using other = httpGateway(server.port, { request: (request) => void seen.push(request) });
    const first = await requests(
      () => ({ env: { HGCONFORM_TOKEN: SECRET }, headers: [`X-Key: ${SECRET}`] }),
      { request: ({ target }) => reply(302, "", { location: other.url + target.slice(1) }) },
    );
    assert.deepEqual(values(first, "x-key"), [SECRET]);
    assert.deepEqual([values(seen, "x-key"), values(seen, "authorization")], [[undefined], [
      undefined,
    ]]);
  });

  await test.step("http_proxy is used, unless no_proxy says otherwise", async () => {
    const direct = server.options.url;
    const seen = await requests((url) => ({ url: direct, env: { http_proxy: url } }));
    assert.equal(seen[0].target, `${direct}?cmd=capabilities`);
    const exempt = (url: string) => ({
      url: direct,
      env: { http_proxy: url, no_proxy: "127.0.0.1" },
    });
    assert.deepEqual(await requests(exempt), []);
  });

  await test.step("Retry-After is honoured, and a long one ends the run", async () => {
    let resume: number | undefined;
    const seen = await requests(() => ({}), {
      request: () =>
        Date.now() < (resume ??= Date.now() + 500) && reply(429, "", { "retry-after": "1" }),
    });
    const prompt = await requests(() => ({}));
    assert.equal(seen.length, prompt.length + 1);
    await assert.rejects(
      requests(() => ({}), { request: () => reply(503, "", { "retry-after": "86400" }) }),
      unreachable(/asks to wait 86400 s/),
    );
  });

  await test.step("what is no repository is named", async () => {
    for (
      const [answer, cause] of [
        [
          reply(200, "<p>a known batch lookup</p>", { "content-type": "text/html" }),
          /not a Mercurial.*text\/html/,
        ],
        [reply(404), /not a Mercurial repository.*404/],
        [reply(401, "", { "www-authenticate": "Basic" }), /401: give credentials/],
        [reply(401, "", { "www-authenticate": "Negotiate" }), /asks for "Negotiate"/],
        [reply(302, "", { location: "/?cmd=capabilities" }), /redirects lead nowhere/],
        [reply(502), /out of order/],
      ] as const
    ) await assert.rejects(requests(() => ({}), { request: () => answer }), unreachable(cause));
    const gone = httpGateway(server.port, { send: () => Promise.resolve() });
    await assert.rejects(
      validate({ ...usual, url: gone.url, timeoutSeconds: 0.2 }),
      unreachable(/no answer within 0.2 s/),
    );
    await gone[Symbol.asyncDispose]();
    await assert.rejects(validate({ ...usual, url: gone.url }), unreachable(/connection refused/));
  });

  await test.step("a server that falls silent is soon left alone", async () => {
    let count = 0;
    await using gateway = httpGateway(server.port, {
      send: () => ++count > 1 && Promise.resolve(),
    });
    const result = await validate({ ...server.options, url: gateway.url, timeoutSeconds: 1 });
    assert.match((await failureOf(result, "capabilities.form")).actual[0], /no answer within 1 s/);
    assert.equal(count, 5);
  });

  await test.step("the command of a failure shows the same answer", async () => {
    await using gateway = httpGateway(server.port, {
      request: ({ headers }) => headers.has("x-hgarg-9") && reply(431, "too many"),
    });
    const result = await validate({ ...usual, url: gateway.url, only: ["server.header"] });
    const { reproduce } = (await failureOf(result, "header.discovery")).explanation!;
    assert.match((await shell(box, reproduce!)).output, /^HTTP\/1.1 431.*too many$/s);

    await using upstream = sshUpstream(box, "repo");
    await using wrong = sshGateway(upstream, on("known", (text) => `${text}?`));
    const failed = await validate({
      ...usual,
      url: wrong.url,
      ssh: wrong.ssh,
      only: ["server.ssh"],
    });
    const { explanation } = await failureOf(failed, "ssh.long-argument");
    assert.match((await shell(box, explanation!.reproduce!)).output, /^201\n[01]{200}\?$/);
  });

  await test.step("no report shows a secret, even one that the server echoes", async () => {
    await using gateway = httpGateway(server.port, {
      request: ({ call, headers }) =>
        call.command === "known" && reply(403, [...headers.values()].reverse().join()),
    });
    const url = gateway.url.replace("//", `//robot:${SECRET}@`);
    const reports = ["json", "junit", "html"].map((name) => `--report ${name}=out.${name}`);
    const { code, output } = await shell(
      box,
      `"$HGCONFORM" validate ${url} -H 'X-Key: key-of-the-gate' --only server.known ${
        reports.join(" ")
      }
      code=$?; cat out.*; exit $code`,
    );
    assert.equal(code, 1, output);
    assert.match(output, /broken MUST server.known.absent/);
    assert.match(output, /received: .*Basic \*\*\*/);
    for (const secret of [SECRET, btoa(`robot:${SECRET}`), "key-of-the-gate"]) {
      assert.ok(!output.includes(secret), secret);
    }
  });

  await test.step("floods end in bounded memory, and ps shows no password", async () => {
    const bomb = toByteString(
      deflateSync(new Uint8Array(256 << 20).fill(0x1f, 0, 1), { level: 1 }),
    );
    const seen: string[] = [];
    await using gateway = httpGateway(server.port, {
      request({ call }) {
        for (const file of ["cmdline", "status"]) {
          seen.push(Deno.readTextFileSync(`/proc/${pid}/${file}`));
        }
        return call.command === "changegroupsubset" &&
          reply(200, bomb, { "content-type": "application/mercurial-0.1" });
      },
      send: (_, line, { command }) =>
        command === "branchmap" && flood(OPEN_ENDED + "1\r\n\r\n", "0", line),
    });
    const only = "server.branchmap,server.changegroupsubset,server.stream";
    const child = new Deno.Command(HGCONFORM, {
      args: ["validate", gateway.url.replace("//", `//robot:${SECRET}@`), "--only", only],
      env: Object.fromEntries(box.env),
      clearEnv: true,
      stdout: "piped",
    }).spawn();
    const pid: number = child.pid;
    const { code, stdout } = await child.output();
    assert.equal(code, 1);
    assert.match(toByteString(stdout), /sends without end.*decompresses to over/s);
    assert.ok(!seen.join().includes(SECRET));
    const peak = Number(/VmHWM:\s*(\d+)/.exec(seen.at(-1)!)![1]);
    assert.ok(peak < 600_000, `${peak} KiB`);
  });

  await test.step("--provision gives each case a repository of its own", async () => {
    const options = {
      env: {},
      ssh: localSsh(box),
      remoteCommand: HGREF,
      only: ["server.empty", "server.bookmark"],
      provision: `cd ${box.path} && name=$(mktemp -d new-XXXX) && "${HGREF}" init $name && ` +
        "echo created && echo ssh://127.0.0.1/$name",
    };
    await assertPasses(await validate(options), 13);
    assert.equal(
      [...Deno.readDirSync(box.path)].filter(({ name }) => /^new-/.test(name)).length,
      2,
    );
    await assert.rejects(
      validate({ provision: "echo no room >&2; exit 7" }),
      unreachable(/exits with 7: no room/),
    );
    await assert.rejects(validate({ provision: "true" }), InputError);
  });

  await test.step("exit codes", async () => {
    const { url } = server.options;
    for (
      const [words, expected, said] of [
        [`validate ${url} --only server.capabilities --level must`, 0, /PASS/],
        [`validate ${url} --only server.push`, 1, /needs --allow-push.*NOTHING CHECKED/s],
        [`validate ${url} --max-bytes lots`, 2, /Give a size/],
        ["validate", 2, /give either a URL or --provision/],
        [`validate ${url}elsewhere`, 3, /not a Mercurial repository/],
        [`run "$(dirname "$HGCONFORM")/../cases/server"`, 1, /NOTHING CHECKED/],
      ] as const
    ) {
      const { code, output } = await shell(box, `"$HGCONFORM" ${words}`);
      assert.match(output, said);
      assert.equal(code, expected, output);
    }
  });
});

Deno.test("https to a plain HTTP port is named at once, but a slow TLS port is waited for", async () => {
  const attempt = async (toHandshake: string, status: number, timeoutSeconds: number) => {
    const server = createServer((socket) => {
      socket.on("error", () => {}).once("data", (data) => {
        const isPlain = String(data).startsWith("HEAD");
        socket.write(isPlain ? `HTTP/1.1 ${status} So\r\n\r\n` : toHandshake);
      });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await using _ = server;
    const url = `https://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    return await validate({ url, env: {}, timeoutSeconds }).then(() => "", String);
  };
  const [refusing, waiting, slow] = await Promise.all([
    attempt("HTTP/1.1 400 Bad Request\r\n\r\n", 200, 30),
    attempt("", 404, 30),
    attempt("", 400, 2),
  ]);
  assert.match(refusing, /does not speak TLS, so try http:/);
  assert.match(waiting, /speaks plain HTTP, so try http:/);
  assert.match(slow, /no answer within 2 s/);
});
