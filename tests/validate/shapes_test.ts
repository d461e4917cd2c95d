/** A valid repository of any shape raises no alarm, and a read-only run is a polite guest. */
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { InputError, type RunResult, validate } from "../../mod.ts";
import { testWith } from "../support/requirements.ts";
import { Sandbox } from "../support/sandbox.ts";
import type { Change } from "./gateway.ts";
import { httpGateway } from "./http_gateway.ts";
import { commit, hgref, makeVaried } from "./repositories.ts";
import { PUSHABLE, serve, sh } from "./servers.ts";
import { assertPasses, failureOf, withVerdict } from "./verdicts.ts";

const DRAFTING = "[phases]\npublish = no\n";

/** Hidden, pinned and orphaned changesets, a secret one with a bookmark, and a censored file. */
const EVOLVED = `cd evolved
printf '[experimental]\\nevolution = all\\n[extensions]\\ncensor =\\n' >> .hg/hgrc
hg censor -r 'tip~2' three -t removed
hg bookmark -r 7 "$(printf 'pinned\\tby a tab')"
hg log -r '7 + 5 + 11' -T '{node}\\n' | xargs -n 1 hg debugobsolete -q
hg phase --secret --force tip`;

/** Each builds a repository of its name, and says how many requirements it must meet. */
const SHAPES: Readonly<Record<string, (box: Sandbox) => Promise<number> | number>> = {
  async empty(box) {
    await hgref(box, "", "init", "empty");
    return 50;
  },
  async single(box) {
    await hgref(box, "", "init", "single", "--config", "format.usegeneraldelta=no");
    await hgref(box, "single", "branch", "no files");
    await hgref(box, "single", "commit", "-m", "Nothing");
    return 75;
  },
  async evolved(box) {
    await makeVaried(box, "evolved");
    await commit(box, "evolved", "three", "another text\n");
    await commit(box, "evolved", "three", "a third text\n");
    await commit(box, "evolved", "secret");
    sh(box, EVOLVED);
    return 77;
  },
  async guarded(box) {
    await makeVaried(box, "guarded");
    box.write("guarded/.hg/hgrc", "[server]\ndisablefullbundle = yes\n");
    return 60;
  },
  trees(box) {
    sh(box, "hg --config experimental.treemanifest=yes init trees");
    for (const name of ["one", "dir.i/two", "dir.i/deep/three"]) box.write(`trees/${name}`, name);
    sh(box, "cd trees; hg commit -qAm One; echo more >> dir.i/two; hg commit -qm Two");
    return 60;
  },
  async tangled(box) {
    await hgref(box, "", "init", "tangled");
    const heads = Array.from({ length: 60 }, (_, index) => `*${index % 7 + 2}`).join(" ");
    await hgref(
      box,
      "tangled",
      "debugbuilddag",
      "-n",
      `+9:a $ +4 /a @b +3 /a @default +2 ${heads}`,
    );
    return 80;
  },
};

testWith(["hg"], "repositories of every shape pass", async (test) => {
  using box = new Sandbox(DRAFTING);
  for (const [name, make] of Object.entries(SHAPES)) {
    await test.step(name, async () => {
      const least = await make(box);
      await using server = await serve(box, ["-R", name]);
      await assertPasses(await validate(server.options), least);
    });
  }
  await test.step("the log shows no command that writes", () => {
    const log = box.read("access.log");
    assert.match(log, /cmd=getbundle/);
    assert.doesNotMatch(log, /unbundle|pushkey|"POST/);
  });
  await test.step("history of its own is not pushed to, unless the user insists", async () => {
    box.write("hgweb.conf", `[paths]\nsingle = ${box.path}/single\n`);
    await using server = await serve(box, ["--web-conf", "hgweb.conf"]);
    const options = { ...server.options, url: `${server.options.url}single`, allowPush: true };
    await assert.rejects(
      validate(options),
      (error) => error instanceof InputError && /--allow-foreign-history/.test(error.message),
    );
    assert.doesNotMatch(box.read("access.log"), /unbundle|pushkey/);
    const only = ["server.push.get"], insisting = { ...options, allowForeignHistory: true, only };
    const { explanation } = await failureOf(await validate(insisting), "push.get");
    assert.match(explanation!.cause!, /web.push_ssl/);
    box.write("single/.hg/hgrc", PUSHABLE);
    await assertPasses(await validate(insisting), 2);
  });
});

testWith(["hg"], "a repository that changes during the run", async (test) => {
  using box = new Sandbox(DRAFTING);
  await makeVaried(box, "repo");
  const stale = `${await hgref(box, "repo", "log", "-r", "0", "-T", "{node}")}\n`;
  await using server = await serve(box, ["-R", "repo"]);
  async function through(change: Change, only: string[] = []): Promise<RunResult> {
    await using gateway = httpGateway(server.port, change);
    const result = await validate({ ...server.options, url: gateway.url, only });
    assert.equal(gateway.busiest, 1);
    return result;
  }

  await test.step("raises no alarm", async () => {
    const changes = [
      () => commit(box, "repo", `new-${count}`),
      () => hgref(box, "repo", "bookmark", "-r", "tip", `mark-${count}`),
      () => hgref(box, "repo", "phase", "--public", "tip^^"),
      () => hgref(box, "repo", "phase", "--secret", "--force", "tip"),
      () => hgref(box, "repo", "phase", "--draft", "tip"),
    ];
    let count = 0;
    const result = await through({
      async send(framed, line) {
        if (++count % 11 === 0) await changes[(count / 11 - 1) % changes.length]();
        await line.write(framed);
      },
    });
    await assertPasses(result, 80);
    assert.match(result.warnings.join(), /changed during the run/);
  });

  await test.step("is not what replicas that take turns are", async () => {
    let count = 0;
    const result = await through(
      { call: ({ command }) => command === "heads" && ++count % 3 === 0 ? stale : undefined },
      ["server.heads.steady"],
    );
    assert.match((await failureOf(result, "heads.steady")).explanation!.cause!, /replica/);
  });
});

testWith(["hg"], "a history beyond the cap is checked in part, and the run says so", async () => {
  using box = new Sandbox();
  await makeVaried(box, "repo");
  for (let count = 0; count < 20; count++) await commit(box, "repo", `small-${count}`);
  await commit(box, "repo", "large", randomBytes(3 << 20));
  await using server = await serve(box, ["-R", "repo"]);
  let sent = 0;
  await using gateway = httpGateway(server.port, {
    reply: ({ body }) => sent += Math.min(body.length, 1 << 19),
  });
  const result = await validate({ ...server.options, url: gateway.url, maxBytes: 1 << 20 });
  await assertPasses(result, 65);
  assert.ok(sent < 1 << 20, `${sent} bytes`);
  assert.match(result.warnings.join(), /whole history are skipped.*--max-bytes/);
  for (const id of ["clone.intact", "branchmap.heads", "stream.v1"]) {
    assert.ok(withVerdict(result, "untested").includes(id), id);
  }
});
