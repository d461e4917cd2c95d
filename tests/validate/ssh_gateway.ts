/** A proxy for the SSH transport that makes one change to the traffic. */
import { shellQuote } from "../../harness/execute/programs.ts";
import { type ByteString, toBytes, toByteString } from "../../runners/reference/formats/bytes.ts";
import { resolveAccess } from "../../runners/remote/access/access.ts";
import { Secrets } from "../../runners/remote/access/secrets.ts";
import { Body, type Inbox } from "../../runners/remote/transport/inbox.ts";
import { SshTransport } from "../../runners/remote/transport/ssh_transport.ts";
import { STREAM_COMMANDS } from "../../runners/remote/transport/transport.ts";
import type { Sandbox } from "../support/sandbox.ts";
import { type Call, type Change, HANG_UP, listen, type Listener } from "./gateway.ts";
import { localSsh } from "./servers.ts";

const LARGEST_BODY = 1 << 26;

/** How many arguments each command has, where a dictionary counts as one. */
const ARGUMENTS: Readonly<Record<string, number>> = {
  batch: 2,
  between: 1,
  branches: 1,
  changegroup: 1,
  changegroupsubset: 2,
  getbundle: 1,
  known: 2,
  listkeys: 1,
  lookup: 1,
  protocaps: 1,
  pushkey: 4,
  unbundle: 1,
};

/** One `hg serve --stdio` behind many proxies, since starting it is most of their cost. */
export function sshUpstream(box: Sandbox, repo: string): SshTransport & AsyncDisposable {
  const options = { env: {}, ssh: localSsh(box), timeoutSeconds: 120 };
  const url = new URL(`ssh://127.0.0.1/${repo}`);
  const transport = new SshTransport(resolveAccess({ url }, options, new Secrets()));
  return Object.assign(transport, { [Symbol.asyncDispose]: () => transport.close() });
}

export function sshGateway(
  upstream: SshTransport,
  change: Change,
): Listener & { url: string; ssh: string } {
  let latest: Promise<unknown> = Promise.resolve();
  const listener = listen(async (line) => {
    for (let command = await line.inbox.line(1024);; command = await line.inbox.line(1024)) {
      const call: Call = { command: command.trimEnd(), args: new Map(), data: "" };
      await readArguments(line.inbox, ARGUMENTS[call.command] ?? 0, call.args);
      if (call.command === "unbundle") {
        await line.write("0\n");
        for (let size; (size = Number(await line.inbox.line(1024))) > 0;) {
          call.data += await take(line.inbox, size);
        }
      }
      const turn = latest.then(() => pass(call, upstream, change));
      latest = turn.catch(() => {});
      const framed = await turn;
      await (change.send?.(framed, line, call) || line.write(framed));
    }
  });
  const bridge = [
    Deno.execPath(),
    "run",
    "-A",
    "--no-config",
    `${import.meta.dirname}/ssh_bridge.ts`,
  ];
  const ssh = `${bridge.map(shellQuote).join(" ")} ${listener.port}`;
  return Object.assign(listener, { url: "ssh://127.0.0.1/repo", ssh });
}

async function take(inbox: Inbox, size: number): Promise<ByteString> {
  return toByteString(await new Body(LARGEST_BODY).take(inbox, size));
}

async function readArguments(inbox: Inbox, count: number, into: Call["args"]): Promise<void> {
  for (; count > 0; count--) {
    const [name, size] = (await inbox.line(1024)).split(" ");
    if (name === "*") await readArguments(inbox, Number(size), into);
    else into.set(name, await take(inbox, Number(size)));
  }
}

async function pass(call: Call, upstream: SshTransport, change: Change): Promise<ByteString> {
  const counted = (text: ByteString): ByteString => `${text.length}\n${text}`;
  let text = change.call?.(call);
  if (text === undefined) {
    if (call.command === "") throw HANG_UP;
    const data = call.command === "unbundle" ? toBytes(call.data) : undefined;
    const { body, breakdown } = await upstream.send({ ...call, data }, LARGEST_BODY);
    if (breakdown) throw HANG_UP;
    const altered = change.answer?.(toByteString(body), call) ?? false;
    text = altered === false ? toByteString(body) : altered;
  }
  if (STREAM_COMMANDS.has(call.command) || text.startsWith("HG20")) return text;
  if (call.command !== "unbundle") return counted(text);
  const [result, message] = text.split("\n");
  return message ? counted(message) : counted("") + counted(result);
}
