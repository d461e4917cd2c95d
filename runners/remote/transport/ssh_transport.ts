import { setTimeout as sleep } from "node:timers/promises";
import { shellQuote } from "../../../harness/execute/programs.ts";
import { type ByteString, toBytes, toByteString } from "../../reference/formats/bytes.ts";
import { NULL_NODE } from "../../reference/formats/node.ts";
import type { Access } from "../access/access.ts";
import { quote } from "../findings.ts";
import { Deadline } from "./deadline.ts";
import { emit } from "./http_request.ts";
import { Body, type Inbox } from "./inbox.ts";
import { sshCommand, SshProcess } from "./ssh_process.ts";
import { readBundle, readStoreStream } from "./stream_framing.ts";
import {
  type Breakdown,
  Broken,
  type Exchange,
  STREAM_COMMANDS,
  type Transport,
  type WireRequest,
} from "./transport.ts";

const HANDSHAKE = `hello\nbetween\npairs 81\n${NULL_NODE}-${NULL_NODE}`;
const LARGEST_GREETING = 1024 * 1024;
const STDERR_MILLISECONDS = 50;

/** Clients send a bundle in pieces of this size. */
const PIECE_SIZE = 4096;

/** For the commands that take a dictionary, the arguments that stand outside it. */
const BESIDE_DICTIONARY: ReadonlyMap<string, readonly string[]> = new Map([
  ["known", ["nodes"]],
  ["batch", ["cmds"]],
  ["getbundle", []],
]);

function encodeCommand({ command, args }: WireRequest): ByteString {
  const named = BESIDE_DICTIONARY.get(command);
  const encode = (inside: boolean): ByteString[] =>
    [...args].filter(([name]) => (named !== undefined && !named.includes(name)) === inside)
      .map(([name, value]) => `${name} ${value.length}\n${value}`);
  const dictionary = named ? [`* ${encode(true).length}\n`, ...encode(true)] : [];
  return [`${command}\n`, ...dictionary, ...encode(false)].join("");
}

/** Keeps one session open, and starts another only after one has broken. */
export class SshTransport implements Transport {
  readonly kind = "ssh";
  readonly #access: Access;
  readonly #command: string;
  #process: SshProcess | undefined;
  /** Whatever came up to the end of the latest handshake, with any banner. */
  greeting: Exchange | undefined;

  constructor(access: Access) {
    this.#access = access;
    this.#command = sshCommand(access);
  }

  /** Starts a session. */
  async connect(): Promise<Exchange> {
    await this.close();
    const ssh = this.#process = new SshProcess(this.#command);
    const request = { command: "hello", args: new Map() };
    return this.greeting = await this.#exchange(
      request,
      HANDSHAKE,
      LARGEST_GREETING,
      async (body) => {
        for (let last = "", line = ""; !/1\r?\n$/.test(last) || !/^\r?\n$/.test(line);) {
          [last, line] = [line, await ssh.inbox.line(LARGEST_GREETING)];
          body.add(toBytes(line));
          // A banner may have any lines; only a length on a line of its own can end the handshake.
          if (!/^1\r?\n$/.test(last)) last = "";
        }
      },
    );
  }

  async send(request: WireRequest, limit: number): Promise<Exchange> {
    if (!this.#process || this.#process.inbox.ended) {
      const greeting = await this.connect();
      if (greeting.breakdown) return { ...greeting, breakdown: notReached(greeting.breakdown) };
    }
    const ssh = this.#process!;
    return await this.#exchange(request, encodeCommand(request), limit, async (body) => {
      await readAnswer(request, ssh, body);
      if (ssh.inbox.waiting.length > 0) {
        throw new Broken("malformed", `bytes follow the answer: ${quote(ssh.inbox.waiting)}`);
      }
    });
  }

  async close(): Promise<void> {
    const ssh = this.#process;
    this.#process = undefined;
    await ssh?.finish();
  }

  async #exchange(
    request: WireRequest,
    text: ByteString,
    limit: number,
    read: (body: Body) => Promise<void>,
  ): Promise<Exchange> {
    const ssh = this.#process!, body = new Body(limit);
    using deadline = new Deadline(
      this.#access.timeoutSeconds,
      this.#access.signal,
      () => ssh.kill(),
    );
    let breakdown: Breakdown | undefined;
    ssh.stderr = "";
    ssh.write(toBytes(text));
    try {
      await read(body);
      if (deadline.passed) throw new Broken("stall", "");
      ssh.inbox.listen();
      // Why a push was refused comes on standard error, which is not in step with the answer.
      if (request.data && body.bytes[0] === "0".charCodeAt(0)) await sleep(STDERR_MILLISECONDS);
    } catch (error) {
      breakdown = deadline.explain(error, request.command, body.bytes.length, ssh.inbox);
      await this.close();
    }
    const { data } = request;
    const rest = data ? `; echo ${data.length}; ${emit(data)}; echo 0` : "";
    return {
      request,
      sent: quote(text, 300) + (data ? `, then a bundle of ${data.length} bytes` : ""),
      reproduce: `{ printf ${printfFormat(text)}${rest}; } | ${this.#command}`,
      body: body.bytes,
      stderr: ssh.stderr,
      breakdown,
    };
  }
}

/** A session that never began must not be taken for the refusal of a command. */
function notReached({ kind, message }: Breakdown): Breakdown {
  return { kind: kind === "stall" ? kind : "unreachable", message: `in the handshake, ${message}` };
}

function printfFormat(text: ByteString): string {
  return shellQuote(
    text.replace(/[%\\]/g, "$&$&").replaceAll("\n", "\\n")
      .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`),
  );
}

async function readString(inbox: Inbox, body: Body): Promise<number> {
  const line = await inbox.line(1024);
  if (line === "\n") throw new Broken("error", "the server reports an error");
  if (!/^\d{1,15}\n$/.test(line)) {
    throw new Broken("malformed", `expected the length of an answer, not ${quote(line)}`);
  }
  return (await body.take(inbox, parseInt(line))).length;
}

/** The answer to a push is put into the form that it has over HTTP: a result, then any message. */
async function readAnswer(
  { command, data }: WireRequest,
  ssh: SshProcess,
  body: Body,
): Promise<void> {
  const { inbox } = ssh;
  const failsIf = async (): Promise<void> => {
    if (!await inbox.atEnd() && inbox.waiting[0] === 10) await readString(inbox, body);
  };
  if (STREAM_COMMANDS.has(command)) {
    await failsIf();
    return await (command === "stream_out" ? readStoreStream : readBundle)(inbox, body);
  }
  if (!data) return void await readString(inbox, body);
  const isRefused = async (): Promise<boolean> => {
    const message = new Body(body.limit);
    if (await readString(inbox, message) === 0) return false;
    body.add(toBytes(`0\n${toByteString(message.bytes)}\n`));
    return true;
  };
  if (await isRefused()) return;
  for (let at = 0; at < data.length; at += PIECE_SIZE) {
    const piece = data.subarray(at, at + PIECE_SIZE);
    ssh.write(toBytes(`${piece.length}\n${toByteString(piece)}`));
  }
  ssh.write(toBytes("0\n"));
  if (!await inbox.atEnd() && inbox.waiting[0] === "H".charCodeAt(0)) {
    return await readBundle(inbox, body);
  }
  if (await isRefused()) return;
  await readString(inbox, body);
  body.add(toBytes("\n"));
}
