/**
 * The HTTP server of `hg serve`. Only the network is asynchronous: a request is read whole, its
 * command runs to the end, and a streamed answer is made as fast as the client takes it.
 */
import { type ByteString, encodeUtf8, toBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import {
  encodeHead,
  type Header,
  HttpSyntaxError,
  keepsAlive,
  type RequestHead,
} from "../../formats/http/message.ts";
import { regroup } from "../../formats/stream_reader.ts";
import { lowerAscii, percentDecode, splitOnce, trim } from "../../formats/strings.ts";
import { openRepository } from "../../repository/open.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { Spool } from "../spool.ts";
import { type Answer, answerRequest, failure, type IncomingRequest } from "./handler.ts";
import type { ServerLogs } from "./logs.ts";
import { RequestReader } from "./request_reader.ts";
import type { Sites } from "./sites.ts";

const CHUNK_SIZE = 64 * 1024;

export interface Service {
  /** Each request opens its repository anew from this, and so sees the latest settings. */
  readonly ui: Ui;
  readonly sites: Sites;
  readonly logs: ServerLogs;
  /** The path that all URLs start with, without slashes at its ends. */
  readonly prefix: ByteString;
  readonly secure: boolean;
}

/** The connection broke, which is the client's business and nothing for the error log. */
class ClientGone extends Error {}

async function send(connection: Deno.Conn, data: ByteString | Uint8Array): Promise<void> {
  try {
    for (let rest = typeof data === "string" ? toBytes(data) : data; rest.length > 0;) {
      rest = rest.subarray(await connection.write(rest));
    }
  } catch {
    throw new ClientGone();
  }
}

/** Without `persistent`, the end of the connection marks the end of a stream. */
async function sendAnswer(
  { ui }: Service,
  connection: Deno.Conn,
  answer: Answer,
  persistent: boolean,
): Promise<void> {
  const { body } = answer;
  const headers: Header[] = [
    ["Server", ui.config.get("web", "server-header") || "hgref"],
    ["Date", new Date().toUTCString()],
    ["Content-Type", answer.mediaType],
  ];
  if (typeof body === "string") headers.push(["Content-Length", String(body.length)]);
  else if (persistent) headers.push(["Transfer-Encoding", "chunked"]);
  if (!persistent) headers.push(["Connection", "close"]);
  const head = encodeHead(`HTTP/1.1 ${answer.status} ${answer.reason}`, headers);
  if (typeof body === "string") return await send(connection, head + body);
  await send(connection, head);
  for (const piece of regroup(body, CHUNK_SIZE)) {
    if (persistent) await send(connection, `${piece.length.toString(16)}\r\n`);
    await send(connection, piece);
    if (persistent) await send(connection, "\r\n");
  }
  if (persistent) await send(connection, "0\r\n\r\n");
}

function findRoot({ prefix, sites }: Service, { target }: RequestHead): ByteString | undefined {
  const path = trim(percentDecode(splitOnce(target, "?")[0].replace(/^https?:\/\/[^/]*/, "")), "/");
  if (prefix !== "" && !`${path}/`.startsWith(`${prefix}/`)) return undefined;
  return sites(trim(path.slice(prefix.length), "/"));
}

function describe(error: unknown): ByteString {
  return error instanceof Abort ? error.headline : encodeUtf8(String(error));
}

async function respond(
  service: Service,
  connection: Deno.Conn,
  request: IncomingRequest,
  persistent: boolean,
): Promise<void> {
  const { ui, logs } = service;
  let repo: Repository | undefined;
  let answer: Answer;
  try {
    const root = findRoot(service, request);
    repo = root === undefined ? undefined : openRepository(ui, root);
    answer = repo === undefined ? failure(404, "Not Found") : answerRequest(repo, request);
  } catch (error) {
    logs.error(request.clientAddress, `"${request.line}" failed: ${describe(error)}`);
    answer = failure(500, "Internal Server Error");
  }
  try {
    logs.access(request.clientAddress, request, answer.status);
    const sent = request.method === "HEAD" ? { ...answer, body: "" } : answer;
    await sendAnswer(service, connection, sent, persistent);
  } finally {
    repo?.close();
    ui.flush();
  }
}

async function converse(service: Service, connection: Deno.Conn<Deno.NetAddr>): Promise<void> {
  const clientAddress = connection.remoteAddr.hostname;
  const reader = new RequestReader({ read: (into) => connection.read(into).catch(() => null) });
  try {
    for (let head; (head = await reader.head()) !== undefined;) {
      if (lowerAscii(head.headers.get("expect") ?? "") === "100-continue") {
        await send(connection, "HTTP/1.1 100 Continue\r\n\r\n");
      }
      using body = new Spool(service.ui);
      await reader.body(head, body);
      const persistent = head.version === "1.1" && keepsAlive(head);
      const request = { ...head, body: body.chunks(), clientAddress, secure: service.secure };
      await respond(service, connection, request, persistent);
      if (!persistent) break;
    }
  } catch (error) {
    if (error instanceof ClientGone) return;
    service.logs.error(clientAddress, describe(error));
    if (error instanceof HttpSyntaxError) {
      await sendAnswer(service, connection, failure(400, "Bad Request", error.message), false)
        .catch(() => {});
    }
  } finally {
    connection.close();
  }
}

/** Serves until the listener is closed. */
export async function serveHttp(
  service: Service,
  listener: AsyncIterable<Deno.Conn<Deno.NetAddr>>,
): Promise<void> {
  for await (const connection of listener) {
    if ("setNoDelay" in connection) (connection as Deno.TcpConn).setNoDelay(true);
    void converse(service, connection);
  }
}
