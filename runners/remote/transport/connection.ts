import type { Socket } from "node:net";
import { toBytes } from "../../reference/formats/bytes.ts";
import type { Access, Proxy } from "../access/access.ts";
import { readHead } from "./http_response.ts";
import { Inbox } from "./inbox.ts";
import { Broken } from "./transport.ts";

const SYSTEM_CERTIFICATES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/cert.pem",
];

const ERROR_WORDS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "connection refused",
  ECONNRESET: "connection reset",
  ENOTFOUND: "the host name does not resolve",
  EAI_AGAIN: "the host name does not resolve",
  EHOSTUNREACH: "no route to the host",
  ENETUNREACH: "the network is unreachable",
};

const HINTS: readonly (readonly [symptom: RegExp, hint: string])[] = [
  [/wrong.version.number|InvalidContentType/i, "; the port does not speak TLS, so try http://"],
  [/cert|issuer/i, "; name its authority with --ca-file, or use --insecure"],
];

const SLOW_HANDSHAKE_MILLISECONDS = 1000;

/** A connection to one origin: direct or through a proxy, with or without TLS. */
export class Connection {
  inbox: Inbox = new Inbox(() => Promise.resolve(undefined));
  /** How long it took to open. */
  milliseconds = 0;
  readonly #sockets: Socket[] = [];

  constructor(readonly url: URL, readonly proxy: Proxy | undefined) {}

  async open({ ca, insecure }: Pick<Access, "ca" | "insecure">): Promise<void> {
    const net = process.getBuiltinModule("node:net");
    const start = performance.now();
    const secure = this.url.protocol === "https:";
    const first = this.proxy?.url ?? this.url;
    let socket = net.connect({ host: hostOf(first), port: portOf(first), noDelay: true });
    await this.#ready(socket, "connect", this.proxy ? `the proxy ${first.host}: ` : "");
    if (secure && this.proxy) await this.#tunnel(socket, this.proxy);
    if (secure) {
      const host = hostOf(this.url);
      socket = process.getBuiltinModule("node:tls").connect({
        socket,
        host,
        servername: net.isIP(host) ? undefined : host,
        ca: ca?.pem ?? systemCertificates(),
        rejectUnauthorized: !insecure,
      });
      await this.#handshake(socket);
    }
    this.inbox = inboxOf(socket);
    this.milliseconds = performance.now() - start;
  }

  /** Does not wait, because a server may answer before it has read everything. */
  write(bytes: Uint8Array): void {
    this.#sockets.at(-1)!.write(bytes);
  }

  close(): void {
    for (const socket of this.#sockets.toReversed()) socket.destroy();
  }

  /** A plain HTTP server may take the handshake for the start of a request, and wait for its end. */
  async #handshake(socket: Socket): Promise<void> {
    const plain = new Connection(
      new URL(`http://${this.url.hostname}:${portOf(this.url)}`),
      undefined,
    );
    let timer: ReturnType<typeof setTimeout> | undefined;
    const mistaken = new Promise<never>((_, reject) => {
      if (this.proxy) return;
      timer = setTimeout(async () => {
        if (!await servesPlainHttp(plain)) return;
        reject(
          new Broken("unreachable", "TLS: no answer; the port speaks plain HTTP, so try http://"),
        );
      }, SLOW_HANDSHAKE_MILLISECONDS);
    });
    try {
      await Promise.race([this.#ready(socket, "secureConnect", "TLS: "), mistaken]);
    } finally {
      clearTimeout(timer);
      plain.close();
    }
  }

  #ready(socket: Socket, event: string, context: string): Promise<void> {
    this.#sockets.push(socket);
    return new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(new Broken("unreachable", context + cause));
      socket.once(event, resolve);
      socket.once("close", () => fail("the connection closed"));
      socket.on("error", ({ code = "", message }: Error & { code?: string }) => {
        const hint = HINTS.find(([symptom]) => symptom.test(code + message))?.[1] ?? "";
        fail((ERROR_WORDS[code] ?? (message || code)) + hint);
      });
    });
  }

  async #tunnel(socket: Socket, { authorization }: Proxy): Promise<void> {
    const place = `${this.url.hostname}:${portOf(this.url)}`;
    const login = authorization ? `Proxy-Authorization: ${authorization}\r\n` : "";
    socket.write(toBytes(`CONNECT ${place} HTTP/1.1\r\nHost: ${place}\r\n${login}\r\n`));
    const { status } = await readHead(inboxOf(socket));
    if (status !== 200) throw new Broken("unreachable", `the proxy answers CONNECT with ${status}`);
  }
}

/** Sends no secret. A TLS port may answer in plain text too, but with status 400 or a redirect. */
async function servesPlainHttp(connection: Connection): Promise<boolean> {
  try {
    await connection.open({ insecure: false });
    connection.write(toBytes(`HEAD / HTTP/1.1\r\nHost: ${connection.url.host}\r\n\r\n`));
    const { status } = await readHead(connection.inbox);
    return status < 300 || status > 400;
  } catch {
    return false;
  }
}

/** Leaves no listener between reads, so that TLS can take the socket over. */
function inboxOf(socket: Socket): Inbox {
  return new Inbox(async () => {
    while (true) {
      const piece: Uint8Array | null = socket.read();
      if (piece) return piece;
      if (socket.destroyed || socket.readableEnded) return undefined;
      const events = ["readable", "end", "close"];
      const { promise, resolve } = Promise.withResolvers<void>();
      for (const event of events) socket.on(event, resolve);
      await promise;
      for (const event of events) socket.off(event, resolve);
    }
  });
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

function portOf({ port, protocol }: URL): number {
  return Number(port || (protocol === "https:" ? 443 : 80));
}

function systemCertificates(): string | undefined {
  for (const path of [Deno.env.get("SSL_CERT_FILE") ?? "", ...SYSTEM_CERTIFICATES]) {
    try {
      return Deno.readTextFileSync(path);
    } catch {
      // The next place, and in the end the runtime's own list.
    }
  }
  return undefined;
}
