/** The client's side of the HTTP transport. */
import { bundle1Chunks, type Bundle1Header } from "../../formats/bundle_file.ts";
import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { findEngine } from "../../formats/compression/engines.ts";
import { Abort } from "../../formats/errors.ts";
import type { Header } from "../../formats/http/message.ts";
import type { Chunks, StreamReader } from "../../formats/stream_reader.ts";
import { splitOnce, trim, trimEnd } from "../../formats/strings.ts";
import { hidePassword, parseUrl, removeAuth } from "../../formats/url.ts";
import { badResponse } from "../../formats/wire/errors.ts";
import {
  COMPRESSED_MEDIA_TYPE,
  encodeForm,
  ERROR_MEDIA_TYPE,
  RAW_MEDIA_TYPE,
  splitIntoHeaders,
} from "../../formats/wire/http_arguments.ts";
import type { CommandName } from "../../formats/wire/signatures.ts";
import {
  type Arguments,
  type Capabilities,
  decodeCapabilities,
} from "../../formats/wire/values.ts";
import type { Ui } from "../../system/ui.ts";
import { CLIENT_COMPRESSIONS, PARTIAL_PULL } from "../compression.ts";
import { traceRequest, type Transport } from "../peer/transport.ts";
import { Spool } from "../spool.ts";
import { HttpAgent, HttpError, type HttpRequest, type RequestBody } from "./agent.ts";

const NO_ARGUMENTS: Arguments = new Map();
const NO_BODY: RequestBody = { size: 0, chunks: () => [] };
const BUNDLE1_HEADERS: readonly Bundle1Header[] = ["HG10GZ", "HG10BZ", "HG10UN"];
const QUOTED_PAGE_SIZE = 1024;

type Response = ReturnType<HttpAgent["send"]>;

/** What the client says of itself in `X-HgProto`. */
function clientCapabilities(server: Capabilities): ByteString {
  const mediaTypes = server.get("httpmediatype")?.split(",");
  const compresses = mediaTypes?.includes("0.2tx");
  return [
    mediaTypes && "0.1",
    compresses && "0.2",
    compresses && server.has("compression") && CLIENT_COMPRESSIONS,
    PARTIAL_PULL,
  ].filter(Boolean).join(" ");
}

function prefixed(text: ByteString, body: RequestBody): RequestBody {
  return {
    size: text.length + body.size,
    *chunks(): Chunks {
      yield toBytes(text);
      yield* body.chunks();
    },
  };
}

/** The arguments go in the body, in headers or in the query: the first that the server takes. */
function buildRequest(
  start: ByteString,
  args: Arguments,
  server: Capabilities,
  upload?: RequestBody,
): HttpRequest {
  const form = encodeForm(args);
  const headerLimit = parseInt(server.get("httpheader") ?? "", 10) || 0;
  let [url, body] = [start, upload];
  let headers: Header[] = [];
  if (form !== "" && server.has("httppostargs")) {
    headers = [["X-HgArgs-Post", String(form.length)]];
    body = prefixed(form, upload ?? NO_BODY);
  } else if (headerLimit > 0) headers = splitIntoHeaders("X-HgArg", form, headerLimit);
  else if (form !== "") url += `&${form}`;
  if (server.size > 0) {
    headers.push(...splitIntoHeaders("X-HgProto", clientCapabilities(server), headerLimit || 1024));
  }
  // A cache must not answer one request with the response to another's headers.
  if (headers.length > 0) headers.push(["Vary", headers.map(([name]) => name).sort().join(",")]);
  headers.push(["Accept", RAW_MEDIA_TYPE]);
  if (body !== undefined) headers.push(["Content-Type", RAW_MEDIA_TYPE]);
  return { url, body, headers: headers.map(([name, value]) => [name.toLowerCase(), value]) };
}

function describeRequest({ url, headers = [], body }: HttpRequest): ByteString[] {
  const isArguments = ([name]: Header): boolean => name.startsWith("x-hgarg-");
  const size = headers.filter(isArguments).reduce((sum, [, value]) => sum + value.length, 0);
  const shown = headers.filter((header) => !isArguments(header) && header[0] !== "accept")
    .map(([name, value]) => `  ${name[0].toUpperCase()}${name.slice(1)} ${value}`);
  if (body) shown.push(`  Content-length ${body.size}`);
  return [
    `${body ? "POST" : "GET"} ${url}`,
    ...shown.sort(),
    ...size > 0 ? [`  ${size} bytes of commands arguments in headers`] : [],
    ...body ? [`  ${body.size} bytes of data`] : [],
  ];
}

function mediaTypeOf({ headers }: Response): ByteString {
  return trim(splitOnce(headers.get("content-type") ?? "", ";")[0]);
}

/** In media type 0.1 nothing marks compression: a bundle always has zlib's, and nothing else has. */
function decodeBody(response: Response, repository: ByteString, isBundle: boolean): StreamReader {
  const { body } = response;
  const type = mediaTypeOf(response);
  if (type === RAW_MEDIA_TYPE) {
    return isBundle ? findEngine("name", "zlib")!.decompress(body) : body;
  }
  if (type === COMPRESSED_MEDIA_TYPE) {
    const name = body.text(body.uint8());
    const engine = findEngine("wireName", name);
    if (engine === undefined) {
      throw badResponse(name, "unknown compression in the server's answer:");
    }
    return engine.decompress(body);
  }
  if (type === ERROR_MEDIA_TYPE) {
    const message = trimEnd(toByteString(body.rest()), "\n");
    throw new Abort(message ? `remote error:\n${message}` : "remote error", { kind: "remote" });
  }
  const version = /^application\/mercurial-(.*)/.exec(type)?.[1];
  if (version !== undefined) throw new Abort(`'${repository}' uses newer protocol ${version}`);
  throw new Abort(
    `'${repository}' does not appear to be an hg repository:\n` +
      `---%<--- (${response.headers.get("content-type") || "no content-type"})\n` +
      `${toByteString(body.takeUpTo(QUOTED_PAGE_SIZE))}\n---%<---\n`,
  );
}

class HttpTransport implements Transport {
  capabilities: Capabilities = new Map();

  constructor(
    private readonly ui: Ui,
    private readonly agent: HttpAgent,
    private base: ByteString,
  ) {}

  get limitsArguments(): boolean {
    return !this.capabilities.has("httppostargs");
  }

  #send(command: CommandName, args: Arguments, upload?: RequestBody): Response {
    const { ui } = this;
    ui.debug(`sending ${command} command\n`);
    const request = buildRequest(`${this.base}?cmd=${command}`, args, this.capabilities, upload);
    if (request.body !== undefined) ui.debug(`sending ${request.body.size} bytes\n`);
    traceRequest(ui, () => describeRequest(request));
    const started = performance.now();
    let response: Response;
    try {
      response = this.agent.send(request);
    } catch (error) {
      throw error instanceof HttpError && error.status === 401
        ? new Abort("authorization failed")
        : error;
    }
    const seconds = ((performance.now() - started) / 1000).toFixed(4);
    traceRequest(ui, () => [`  finished in ${seconds} seconds (${response.status})`]);
    const [base] = splitOnce(response.url, "?");
    const moved = response.url !== request.url && trimEnd(base, "/") !== trimEnd(this.base, "/");
    if (moved && !ui.quiet) ui.warn(`real URL is ${base}\n`);
    if (response.url !== request.url) this.base = base;
    return response;
  }

  #fetch(
    command: CommandName,
    args: Arguments,
    isBundle: boolean,
    upload?: RequestBody,
  ): StreamReader {
    return decodeBody(this.#send(command, args, upload), hidePassword(this.base), isBundle);
  }

  shakeHands(): void {
    let response = this.#send("capabilities", NO_ARGUMENTS);
    // A redirect that drops the query leads to a web page, but it has told where to ask.
    if (
      !response.url.includes("?") && !mediaTypeOf(response).startsWith("application/mercurial-")
    ) {
      response = this.#send("capabilities", NO_ARGUMENTS);
    }
    this.capabilities = decodeCapabilities(
      toByteString(decodeBody(response, this.base, false).rest()),
    );
  }

  call(command: CommandName, args: Arguments): ByteString {
    // A command that writes has to be a POST, with or without a body.
    const upload = command === "pushkey" ? NO_BODY : undefined;
    return toByteString(this.#fetch(command, args, false, upload).rest());
  }

  fetchBundle(command: CommandName, args: Arguments): StreamReader {
    return this.#fetch(command, args, true);
  }

  fetchRaw(command: CommandName): StreamReader {
    return this.#fetch(command, NO_ARGUMENTS, false);
  }

  sendChangegroup(
    args: Arguments,
    changegroup: Chunks,
  ): { result: ByteString; output: ByteString } {
    const header = (this.capabilities.get("unbundle") ?? "").split(",")
      .flatMap((offered) => BUNDLE1_HEADERS.filter((known) => known === offered))[0] ?? "";
    const text = toByteString(this.sendBundle2(args, bundle1Chunks(changegroup, header)).rest());
    const [result, output] = splitOnce(text, "\n");
    if (output === undefined) throw badResponse(text);
    return { result, output };
  }

  sendBundle2(args: Arguments, bundle: Chunks): StreamReader {
    using upload = new Spool(this.ui);
    upload.writeAll(bundle);
    return this.#fetch("unbundle", args, false, upload);
  }

  close(): void {
    this.agent.close();
    const { requests, sent, received } = this.agent.traffic;
    this.ui.note(
      `(sent ${requests} HTTP requests and ${sent} bytes; received ${received} bytes in responses)\n`,
    );
  }
}

export function connectHttp(ui: Ui, location: ByteString, insecure: boolean): Transport {
  const url = parseUrl(location);
  const extra = url.query || url.fragment;
  if (extra) throw new Abort(`unsupported URL component: "${extra}"`);
  const base = removeAuth(location);
  ui.debug(`using ${base}\n`);
  const agent = new HttpAgent(ui, url, insecure);
  try {
    const transport = new HttpTransport(ui, agent, base);
    transport.shakeHands();
    return transport;
  } catch (error) {
    agent.close();
    throw error;
  }
}
