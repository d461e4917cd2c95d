/** A reverse proxy that makes one change to the traffic. */
import { type ByteString, toBytes, toByteString } from "../../runners/reference/formats/bytes.ts";
import { findEngine } from "../../runners/reference/formats/compression/engines.ts";
import { collect, StreamReader } from "../../runners/reference/formats/stream_reader.ts";
import { percentDecode } from "../../runners/reference/formats/strings.ts";
import { Connection } from "../../runners/remote/transport/connection.ts";
import { encodeForm } from "../../runners/remote/transport/http_request.ts";
import { readBody, readFields, readHead } from "../../runners/remote/transport/http_response.ts";
import { Body } from "../../runners/remote/transport/inbox.ts";
import {
  type Change,
  type HttpCall,
  type HttpMessage,
  type HttpReply,
  type Line,
  lineOf,
  listen,
  type Listener,
} from "./gateway.ts";

const LARGEST_BODY = 1 << 26;

export function reply(status: number, body = "", headers: Record<string, string> = {}): HttpReply {
  return { status, body, headers: new Map(Object.entries(headers)) };
}

export function httpGateway(upstreamPort: number, change: Change): Listener & { url: string } {
  const listener = listen(async (line) => {
    while (!await line.inbox.atEnd()) {
      const request = await readRequest(line), { call } = request;
      const answer = change.request?.(request) || await pass(request, upstreamPort, change);
      change.reply?.(answer, request);
      const framed = frame(`HTTP/1.1 ${answer.status} Status`, answer);
      await (change.send?.(framed, line, call) || line.write(framed));
    }
  });
  return Object.assign(listener, { url: `http://127.0.0.1:${listener.port}/` });
}

/** A forward proxy that answers CONNECT, and leads to one port only. */
export function tunnel(port: number): Listener {
  return listen(async (client) => {
    const { method, target } = await readRequest(client);
    if (method !== "CONNECT" || target !== `127.0.0.1:${port}`) return;
    using connection = await Deno.connect({ hostname: "127.0.0.1", port });
    const server = lineOf(connection);
    const pump = async (from: Line, to: Line): Promise<void> => {
      while (true) await to.write(toByteString(await from.inbox.some(Infinity)));
    };
    await client.write("HTTP/1.1 200 OK\r\n\r\n");
    await Promise.race([pump(client, server), pump(server, client)]);
  });
}

async function readRequest({ inbox }: Line): Promise<HttpCall> {
  const [method, target] = (await inbox.line(LARGEST_BODY)).split(" ");
  const headers = await readFields(inbox);
  const size = Number(headers.get("content-length") ?? 0);
  const body = toByteString(await new Body(LARGEST_BODY).take(inbox, size));
  const pairs = (target.split("?")[1] ?? "").split("&").map((pair) =>
    pair.split("=").map((text) => percentDecode(text.replaceAll("+", " "))) as [string, string]
  );
  const args = new Map(pairs), command = args.get("cmd") ?? "";
  args.delete("cmd");
  return { method, target, headers, body, call: { command, args, data: body } };
}

function frame(firstLine: string, { headers, body }: HttpMessage): ByteString {
  const fields = [...new Map([...headers, ["content-length", String(body.length)]])];
  return [firstLine, ...fields.map(([name, value]) => `${name}: ${value}`), "", body].join("\r\n");
}

async function pass(request: HttpCall, port: number, change: Change): Promise<HttpReply> {
  const { call } = request;
  const own = change.call?.(call);
  if (own !== undefined) return reply(200, own, { "content-type": "application/mercurial-0.1" });
  const query = encodeForm(new Map([["cmd", call.command], ...call.args]));
  const connection = new Connection(new URL(`http://127.0.0.1:${port}`), undefined);
  try {
    await connection.open({ insecure: false });
    const message = { headers: request.headers, body: call.data };
    connection.write(toBytes(frame(`${request.method} /?${query} HTTP/1.1`, message)));
    const head = await readHead(connection.inbox), body = new Body(LARGEST_BODY);
    await readBody(connection.inbox, head, body);
    const answer = reply(head.status, toByteString(body.bytes));
    const type = head.headers.get("content-type");
    if (type) answer.headers.set("content-type", type);
    if (change.answer && head.status === 200) alter(answer, request, change);
    return answer;
  } finally {
    connection.close();
  }
}

function alter(answer: HttpReply, { call }: HttpCall, change: Change): void {
  const isFramed = answer.headers.get("content-type")!.endsWith("0.2");
  const prefix = isFramed ? answer.body.slice(0, 1 + answer.body.charCodeAt(0)) : "";
  const usual = /^(getbundle|changegroup)/.test(call.command) ? "zlib" : "none";
  const engine = findEngine("wireName", prefix.slice(1) || usual)!;
  const packed = StreamReader.ofBytes(toBytes(answer.body.slice(prefix.length)));
  const text = change.answer!(toByteString(engine.decompress(packed).rest()), call);
  if (text !== false) {
    answer.body = prefix + toByteString(collect(engine.compress([toBytes(text)])));
  }
}
