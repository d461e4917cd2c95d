import { setTimeout as sleep } from "node:timers/promises";
import { TargetError } from "../../../harness/errors.ts";
import { concatBytes, toBytes, toByteString } from "../../reference/formats/bytes.ts";
import type { Access, Header } from "../access/access.ts";
import { quote } from "../findings.ts";
import { Connection } from "./connection.ts";
import { Deadline } from "./deadline.ts";
import { curlCommand, type HttpRequest, layOut } from "./http_request.ts";
import { readBody, readHead, type ResponseHead } from "./http_response.ts";
import { Body } from "./inbox.ts";
import {
  type Breakdown,
  Broken,
  type Exchange,
  type Transport,
  type WireRequest,
} from "./transport.ts";

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_ATTEMPTS = 10;
const LONGEST_WAIT_SECONDS = 120;
/** A delayed acknowledgement takes 40 ms. */
const ACKNOWLEDGEMENT_DELAY = 30;

/** Sends one request at a time, on one connection. */
export class HttpTransport implements Transport {
  readonly kind = "http";
  /** Where commands go. */
  base: URL;
  /** Where the latest answer came from, after redirects. */
  answeredBy: URL;
  readonly #access: Access;
  readonly #lastByUrl = new Map<string, { readonly asked: string; readonly answer: string }>();
  #connection: Connection | undefined;
  #prefersNewConnections = false;

  constructor(access: Access) {
    this.#access = access;
    this.base = this.answeredBy = access.url;
  }

  async send(request: WireRequest, limit: number): Promise<Exchange> {
    const http = layOut(request);
    let url = new URL(http.query, this.base);
    let login = request.credentials === undefined;
    for (let attempt = 1;; attempt++) {
      const exchange = await this.#attempt(request, http, this.answeredBy = url, login, limit);
      const { status = 0, headers } = exchange;
      const wait = [429, 503].includes(status) ? secondsToWait(exchange) : undefined;
      const next = REDIRECTS.includes(status) && headers?.has("location") &&
        (http.method === "GET" || status >= 307) && URL.parse(headers.get("location")!, url.href);
      if (wait !== undefined) {
        if (wait > LONGEST_WAIT_SECONDS || attempt === MOST_ATTEMPTS) {
          throw new TargetError(`the server answers ${status}, and asks to wait ${wait} s`);
        }
        await sleep(wait * 1000, undefined, { signal: this.#access.signal }).catch(() => {});
      } else if (attempt === MOST_ATTEMPTS) return exchange;
      else if (next && /^https?:$/.test(next.protocol)) {
        next.username = next.password = next.hash = "";
        url = next;
      } else if (status === 401 && !login && request.credentials === "on-challenge") {
        if (exchange.breakdown || !headers?.has("www-authenticate")) return exchange;
        login = true;
      } else return exchange;
    }
  }

  close(): Promise<void> {
    this.#hangUp();
    return Promise.resolve();
  }

  /** Whether secrets may go there: the origin that the user named, or its https twin. */
  trusts(url: URL): boolean {
    const named = this.#access.url;
    return url.origin === named.origin || url.protocol === "https:" && named.port === "" &&
        url.host === named.host;
  }

  #hangUp(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }

  async #attempt(
    request: WireRequest,
    http: HttpRequest,
    url: URL,
    login: boolean,
    limit: number,
  ): Promise<Exchange> {
    const { timeoutSeconds, signal } = this.#access;
    using deadline = new Deadline(timeoutSeconds, signal, () => this.#connection?.close());
    const body = new Body(limit);
    const keep = request.keepAlive || request.credentials || !this.#prefersNewConnections;
    let head: ResponseHead | undefined, breakdown: Breakdown | undefined;
    try {
      const connection = await this.#deliver(request, http, url, login, deadline);
      const { inbox } = connection;
      head = await readHead(inbox);
      const headArrival = inbox.lastArrival;
      await readBody(inbox, head, body);
      if (deadline.passed) throw new Broken("stall", "");
      if (inbox.waiting.length > 0) {
        throw new Broken("malformed", `bytes follow the end of the body: ${quote(inbox.waiting)}`);
      }
      // `hg serve` writes head and body apart, and on a used connection the body then waits for
      // our delayed acknowledgement. Where connecting is cheaper than that, connect anew.
      this.#prefersNewConnections ||= head.headers.has("content-length") &&
        body.bytes.length < 1024 &&
        inbox.lastArrival - headArrival > ACKNOWLEDGEMENT_DELAY + connection.milliseconds;
      inbox.listen();
    } catch (error) {
      const size = body.bytes.length;
      breakdown = deadline.explain(error, request.command, size, this.#connection?.inbox);
      if (breakdown.kind === "closed") {
        const when = head ? `after ${size} bytes, before the body's end` : "without an answer";
        breakdown = { kind: "closed", message: `the connection closed ${when}` };
      }
    }
    if (breakdown || !head?.persistent || request.http10 || !keep) this.#hangUp();
    return {
      request,
      sent: describe(http, url),
      reproduce: curlCommand(request, url, this.#access, this.trusts(url)),
      body: body.bytes,
      status: head?.status,
      headers: head?.headers,
      repeated: this.#isRepeated(url, http, body.bytes),
      breakdown,
    };
  }

  /** Returns once the answer has begun. A server may have closed an idle connection meanwhile. */
  async #deliver(
    request: WireRequest,
    http: HttpRequest,
    url: URL,
    login: boolean,
    deadline: Deadline,
  ): Promise<Connection> {
    const used = this.#connection;
    if (used?.url.origin === url.origin && !used.inbox.ended) {
      used.write(this.#encode(request, http, url, login, used));
      if (!await used.inbox.atEnd() || deadline.passed) return used;
    }
    this.#hangUp();
    const fresh = this.#connection = new Connection(url, this.#access.proxyFor(url));
    await fresh.open(this.#access);
    fresh.write(this.#encode(request, http, url, login, fresh));
    return fresh;
  }

  #encode(
    request: WireRequest,
    http: HttpRequest,
    url: URL,
    login: boolean,
    connection: Connection,
  ): Uint8Array {
    const { authorization } = this.#access;
    const proxy = url.protocol === "http:" ? connection.proxy : undefined;
    const own = this.trusts(url) ? this.#access.headers : [];
    const replaced = new Set(own.map(([name]) => name.toLowerCase()));
    const usual: Header[] = [["Host", url.host], ["Accept-Encoding", "identity"], ...http.headers];
    const headers = [...usual.filter(([name]) => !replaced.has(name.toLowerCase())), ...own];
    if (http.method === "POST") headers.push(["Content-Length", String(http.body.length)]);
    if (login && authorization && this.trusts(url)) {
      headers.push(["Authorization", authorization.value]);
    }
    if (proxy?.authorization) headers.push(["Proxy-Authorization", proxy.authorization]);
    const target = proxy ? url.href : url.pathname + url.search;
    const lines = [
      `${http.method} ${target} HTTP/${request.http10 ? "1.0" : "1.1"}`,
      ...headers.map(([name, value]) => `${name}: ${value}`),
    ];
    return concatBytes([toBytes(`${lines.join("\r\n")}\r\n\r\n`), http.body]);
  }

  #isRepeated(url: URL, http: HttpRequest, body: Uint8Array): boolean {
    const asked = JSON.stringify(http.headers) + http.form;
    const answer = `${body.length} ${toByteString(body.subarray(0, 512))}`;
    const last = this.#lastByUrl.get(url.href);
    if (last?.answer !== answer) this.#lastByUrl.set(url.href, { asked, answer });
    return last?.answer === answer && last.asked !== asked;
  }
}

function secondsToWait({ headers, status }: Exchange): number | undefined {
  const value = headers?.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  if (Number.isNaN(seconds)) return status === 429 ? 2 : undefined;
  return Math.max(Math.ceil(seconds), 0);
}

function describe({ method, headers, form, body }: HttpRequest, url: URL): string {
  const own = headers.filter(([name]) => name.startsWith("X-Hg"));
  return [
    `${method} ${quote(url.pathname + url.search, 240)}`,
    ...own.slice(0, 2).map(([name, value]) => `${name}: ${quote(value, 100)}`),
    ...own.length > 2 ? [`${own.length - 2} more X-Hg headers`] : [],
    ...body.length > 0 ? [`a body of ${body.length} bytes: ${quote(form || body, 60)}`] : [],
  ].join(", ");
}
