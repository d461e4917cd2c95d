/**
 * Each injected fault breaks its requirement and is named; a harmless change breaks nothing. To
 * save time a fault meets only the cases of its requirement, and a third of those that are not
 * about the transport are tried over HTTP only. `-- --whole` undoes both.
 */
import assert from "node:assert/strict";
import { validate, type ValidateOptions } from "../../mod.ts";
import { testWith } from "../support/requirements.ts";
import { Sandbox } from "../support/sandbox.ts";
import { advertising, ANSWER_FAULTS, type Fault } from "./faults.ts";
import type { Change } from "./gateway.ts";
import { httpGateway } from "./http_gateway.ts";
import { hgref, makeVaried } from "./repositories.ts";
import { PUSHABLE, serve } from "./servers.ts";
import { sshGateway, sshUpstream } from "./ssh_gateway.ts";
import { httpFaults, SSH_FAULTS } from "./transport_faults.ts";
import { assertPasses, failureOf } from "./verdicts.ts";

const WHOLE = Deno.args.includes("--whole");
const STALL_SECONDS = 3;

type Gateway = AsyncDisposable & { readonly url: string; readonly ssh?: string };

const without = (names: string): Change =>
  advertising((text) => text.replace(new RegExp(`\\b(${names})(=\\S*)? `, "g"), ""));

const HARMLESS: Readonly<Record<string, Change>> = {
  "unknown capabilities, heads in another order, and answers in small pieces": {
    answer(text, { command }) {
      if (command === "heads") return `${text.trim().split(" ").sort().join(" ")}\n`;
      return /^(capabilities|hello)$/.test(command) &&
        text.replace("known", "known teleport=far,%41 x").replace("HG20", "HG20%0Afuture%3D1");
    },
    async send(framed, line) {
      const size = Math.ceil(framed.length / 7);
      for (let at = 0; at < framed.length; at += size) {
        await line.write(framed.slice(at, at + size));
      }
    },
  },
  "no batch, lookup, pushkey, headers or compression": without(
    "batch|lookup|pushkey|httpheader|httpmediatype|compression|protocaps",
  ),
  "no getbundle, bundle2, known, branchmap or stream clones": without(
    "getbundle|bundle2|known|branchmap|streamreqs",
  ),
};

const HARMLESS_OVER_HTTP: Readonly<Record<string, Change>> = {
  "chunks, upper-case headers, extra ones, and a connection for each request": {
    send(framed, line) {
      const [head, body] = framed.split(/\r\n\r\n(.*)/s);
      const chunks = (body.match(/.{1,61}/gs) ?? [])
        .map((piece) => `${piece.length.toString(16)};note\r\n${piece}\r\n`).join("");
      const added = "via: 1.1 x\r\nconnection: close\r\ntransfer-encoding: chunked";
      const fields = head.replace(/content-length: \d+/, added)
        .replace(/^[a-z-]+:/gm, (name) => name.toUpperCase());
      return line.write(`${fields}\r\n\r\n${chunks}0\r\nTrailer: x\r\n\r\n`);
    },
  },
};

async function makeRepositories(): Promise<Sandbox> {
  const box = new Sandbox(`${PUSHABLE}[phases]\npublish = no\n`);
  await makeVaried(box, "varied");
  await hgref(box, "", "init", "scratch");
  return box;
}

async function checkAll(
  test: Deno.TestContext,
  faults: readonly Fault[],
  harmless: Readonly<Record<string, Change>>,
  open: (change: Change, pushes: boolean) => Gateway,
): Promise<void> {
  const usual: ValidateOptions = { env: {}, timeoutSeconds: 120, maxBytes: 16 << 20 };
  for (const fault of faults) {
    await test.step(`${fault.name}: ${fault.breaks}`, async () => {
      await using gateway = open(fault, fault.pushes ?? false);
      const result = await validate({
        ...usual,
        url: gateway.url.replace("//", fault.login ? `//${fault.login}@` : "//"),
        ssh: gateway.ssh,
        allowPush: fault.pushes,
        pushBytes: fault.breaks === "push.large" ? undefined : 1000,
        only: WHOLE ? [] : [`server.${fault.breaks}`],
        ...fault.stalls && { timeoutSeconds: STALL_SECONDS },
      });
      const { actual, explanation } = await failureOf(result, fault.breaks);
      assert.ok(explanation?.sent && explanation.received && explanation.reproduce);
      assert.match(`${actual.join("\n")}\n${explanation.cause}`, fault.says);
    });
  }
  for (const [name, change] of Object.entries(harmless)) {
    await test.step(`harmless: ${name}`, async () => {
      await using gateway = open(change, false);
      await assertPasses(await validate({ ...usual, url: gateway.url, ssh: gateway.ssh }), 25);
    });
  }
}

testWith(["hg"], "faults over HTTP", async (test) => {
  using box = await makeRepositories();
  await using varied = await serve(box, ["-R", "varied"]);
  await using scratch = await serve(box, ["-R", "scratch"]);
  await checkAll(
    test,
    [...ANSWER_FAULTS, ...httpFaults()],
    { ...HARMLESS, ...HARMLESS_OVER_HTTP },
    (change, pushes) => httpGateway((pushes ? scratch : varied).port, change),
  );
});

testWith(["hg"], "faults over SSH", async (test) => {
  using box = await makeRepositories();
  await using varied = sshUpstream(box, "varied");
  await using scratch = sshUpstream(box, "scratch");
  await checkAll(
    test,
    [...ANSWER_FAULTS.filter((_, index) => WHOLE || index % 3 > 0), ...SSH_FAULTS],
    HARMLESS,
    (change, pushes) => sshGateway(pushes ? scratch : varied, change),
  );
});
