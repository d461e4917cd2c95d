/** A blocking HTTP client with keep-alive, redirects, proxies and Basic authentication. */
import { type ByteString, decodeUtf8 } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { encodeHead, type Header } from "../../formats/http/message.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { percentEncode, splitOnce } from "../../formats/strings.ts";
import { parseUrl, type Url } from "../../formats/url.ts";
import { connectTcp, NetworkError } from "../../system/socket.ts";
import type { Ui } from "../../system/ui.ts";
import { ConnectionClosed, HttpConnection, type HttpResponse } from "./connection.ts";
import { basicAuthorization, completeLogin, describeLogin, type Login } from "./credentials.ts";
import { addressOf, authorityOf, configuredProxy, type Proxy } from "./route.ts";
import { connectSecurely } from "./secure_connection.ts";

const MAX_REDIRECTS = 10;
const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308];
/** Servers tell a Mercurial client from a browser by the first word. */
const USER_AGENT = "mercurial/proto-1.0 (hgref)";

/** A body can be read again, for when the server asks for a password first. */
export interface RequestBody {
  readonly size: number;
  chunks(): Chunks;
}

export interface HttpRequest {
  /** Without a login. */
  readonly url: ByteString;
  readonly headers?: readonly Header[];
  /** With a body the request is a POST. */
  readonly body?: RequestBody;
}

export class HttpError extends Abort {
  constructor(readonly status: number, reason: ByteString) {
    super(`HTTP Error ${status}: ${reason}`, { kind: "remote" });
  }
}

function originOf(url: Url): ByteString {
  return `${url.scheme}://${url.host}:${addressOf(url).port}`;
}

/** The path and query as the URL has them: decoding and encoding again could break a signature. */
function requestTarget(url: ByteString): ByteString {
  const target = splitOnce(url, "#")[0].replace(/^[^:]*:\/\/[^/?]*\/?/, "/");
  return target.replace(/[^!-~]/g, (byte) => percentEncode(byte));
}

function followRedirect(request: HttpRequest, response: HttpResponse): HttpRequest {
  const location = response.headers.get("location");
  const target = location === undefined ? null : URL.parse(decodeUtf8(location), request.url);
  if (target === null || !["http:", "https:"].includes(target.protocol)) {
    throw new HttpError(response.status, `${response.reason} - redirected to '${location ?? ""}'`);
  }
  target.username = target.password = "";
  return { ...request, url: target.href };
}

export class HttpAgent implements Disposable {
  readonly traffic = { requests: 0, sent: 0, received: 0 };
  readonly #proxy: Proxy | undefined;
  /** By origin, so that a redirect never takes a password to another server. */
  readonly #logins = new Map<ByteString, Login>();
  readonly #authorizations = new Map<ByteString, ByteString>();
  #open: { readonly origin: ByteString; readonly connection: HttpConnection } | undefined;

  /** `home` is the URL that the user gave, with any login in it. */
  constructor(private readonly ui: Ui, home: Url, private readonly insecure = false) {
    if (ui.config.get("auth", "cookiefile")) throw unsupported("auth.cookiefile");
    this.#proxy = configuredProxy(ui);
    if (!home.user) return;
    this.#logins.set(originOf(home), home);
    ui.debug(describeLogin(home));
  }

  #proxyFor(url: Url): Proxy | undefined {
    return this.#proxy?.serves(url.host ?? "") ? this.#proxy : undefined;
  }

  #connect(url: Url): HttpConnection {
    const { ui, insecure, traffic } = this;
    const seconds = ui.config.float("http", "timeout");
    const timeout = seconds === undefined ? undefined : Math.ceil(seconds * 1000);
    const proxy = this.#proxyFor(url);
    const user = this.#logins.get(originOf(url))?.user;
    const socket = url.scheme === "https"
      ? connectSecurely(ui, url, { insecure, proxy, timeout, user })
      : connectTcp(proxy?.address ?? addressOf(url), timeout);
    return new HttpConnection({
      read(into: Uint8Array): number {
        const count = socket.read(into);
        traffic.received += count;
        return count;
      },
      write(bytes: Uint8Array): void {
        traffic.sent += bytes.length;
        socket.write(bytes);
      },
      close: () => socket.close(),
    });
  }

  #encode(url: Url, request: HttpRequest): ByteString {
    const headers: Header[] = [
      ["host", authorityOf(url)],
      ["user-agent", USER_AGENT],
      ["accept-encoding", "identity"],
      ...request.headers ?? [],
    ];
    const authorization = this.#authorizations.get(originOf(url));
    if (authorization !== undefined) headers.push(["authorization", authorization]);
    if (request.body !== undefined) headers.push(["content-length", String(request.body.size)]);
    // Through a tunnel, the proxy does not see the request.
    const proxy = url.scheme === "http" ? this.#proxyFor(url) : undefined;
    const target = (proxy ? `http://${authorityOf(url)}` : "") + requestTarget(request.url);
    const line = `${request.body ? "POST" : "GET"} ${target} HTTP/1.1`;
    return encodeHead(line, [...headers, ...proxy?.headers ?? []]);
  }

  #sendOnce(url: Url, request: HttpRequest): HttpResponse {
    const origin = originOf(url);
    const exchange = (connection: HttpConnection): HttpResponse =>
      connection.exchange(this.#encode(url, request), request.body?.chunks() ?? []);
    this.ui.flush();
    this.traffic.requests++;
    if (this.#open?.origin === origin && this.#open.connection.recycle()) {
      try {
        return exchange(this.#open.connection);
      } catch (error) {
        // A server may close an idle connection at any time.
        if (!(error instanceof ConnectionClosed)) throw error;
      }
    }
    this.close();
    this.#open = { origin, connection: this.#connect(url) };
    return exchange(this.#open.connection);
  }

  /** Whether there is an answer to the server's challenge that it has not refused yet. */
  #answerChallenge(url: Url, { headers }: HttpResponse): boolean {
    const challenge = /(?:^|,)\s*basic\b(?:\s+realm="?([^"]*))?/i.exec(
      headers.get("www-authenticate") ?? "",
    );
    if (challenge === null) return false;
    const origin = originOf(url);
    const login = completeLogin(this.ui, url, challenge[1] ?? "", this.#logins.get(origin) ?? {});
    const authorization = basicAuthorization(login);
    if (this.#authorizations.get(origin) === authorization) return false;
    this.#logins.set(origin, login);
    this.#authorizations.set(origin, authorization);
    return true;
  }

  /** A successful response, and the URL that gave it. Its body lasts until the next request. */
  send(first: HttpRequest): HttpResponse & { readonly url: ByteString } {
    let request = first;
    for (let attempts = 0; attempts <= MAX_REDIRECTS; attempts++) {
      const url = parseUrl(request.url);
      const response = this.#sendOnce(url, request);
      const { status } = response;
      if (status < 300) return { ...response, url: request.url };
      if (REDIRECTS.includes(status)) request = followRedirect(request, response);
      else if (status !== 401 || !this.#answerChallenge(url, response)) {
        throw new HttpError(status, response.reason);
      }
    }
    throw new NetworkError(`more than ${MAX_REDIRECTS} redirects`);
  }

  close(): void {
    this.#open?.connection.close();
    this.#open = undefined;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
