/** The thread behind a blocking TLS connection: the runtime offers TLS only asynchronously. */
import type { Socket } from "node:net";

export interface OpenRequest {
  readonly host: string;
  readonly port: number;
  /** A proxy to connect to, and the CONNECT request that makes it a tunnel to the host. */
  readonly tunnel?: { readonly host: string; readonly port: number; readonly request: string };
  /** PEM text of the only authorities to trust; by default the runtime's. */
  readonly authorities?: string;
  readonly client?: { readonly key: string; readonly cert: string };
}

/** What the handshake showed. Nothing has been refused yet: that is the caller's decision. */
export interface Handshake {
  /** The server's certificate: DER, in base 64. */
  readonly certificate: string;
  /** Why the certificate is not to be trusted for this host, if it is not. */
  readonly distrust?: string;
}

export type TlsRequest =
  | { readonly kind: "start"; readonly shared: SharedArrayBuffer }
  | { readonly kind: "open"; readonly open: OpenRequest }
  | { readonly kind: "write"; readonly size: number }
  | { readonly kind: "read"; readonly size: number }
  | { readonly kind: "close" };

/**
 * Runs as a `BlockingWorker`. An answer is data, a handshake in JSON, or the failure's message.
 *
 * The worker is started from this function's source text, so that it survives bundling. It can
 * therefore use nothing else of this module.
 */
export function tlsWorker(): void {
  const net = process.getBuiltinModule("node:net");
  const tls = process.getBuiltinModule("node:tls");
  const { once } = process.getBuiltinModule("node:events");
  const encoder = new TextEncoder();
  let words: Int32Array;
  let data: Uint8Array;
  let socket: Socket;
  let pieces: AsyncIterator<Uint8Array>;
  let unread: Uint8Array = new Uint8Array(0);

  async function open(request: OpenRequest): Promise<Handshake> {
    const { host, port, tunnel, authorities, client } = request;
    const plain = net.connect({
      host: tunnel?.host ?? host,
      port: tunnel?.port ?? port,
      noDelay: true,
    });
    await once(plain, "connect");
    if (tunnel !== undefined) {
      plain.write(tunnel.request, "latin1");
      let head = "";
      while (!head.includes("\r\n\r\n")) {
        const [piece] = await Promise.race([once(plain, "data"), once(plain, "end")]);
        if (piece === undefined) throw new Error("the proxy closed the connection");
        head += piece.toString("latin1");
      }
      const status = head.split("\r\n")[0].replace(/^\S+ /, "");
      if (!status.startsWith("200")) throw new Error(`Tunnel connection failed: ${status}`);
    }
    const secure = tls.connect({
      socket: plain,
      host,
      servername: net.isIP(host) ? undefined : host,
      ca: authorities,
      rejectUnauthorized: false,
      ...client,
    });
    await once(secure, "secureConnect");
    socket = secure;
    pieces = secure[Symbol.asyncIterator]();
    return {
      certificate: secure.getPeerCertificate().raw.toBase64(),
      distrust: secure.authorized ? undefined : String(secure.authorizationError),
    };
  }

  async function serve(request: TlsRequest): Promise<Uint8Array | undefined> {
    if (request.kind === "start") {
      words = new Int32Array(request.shared, 0, 2);
      data = new Uint8Array(request.shared, words.byteLength);
      return undefined;
    }
    if (request.kind === "open") return encoder.encode(JSON.stringify(await open(request.open)));
    if (request.kind === "close") return void socket?.destroy();
    if (request.kind === "write") {
      return await new Promise((resolve, reject) => {
        socket.write(
          data.slice(0, request.size),
          (error) => error ? reject(error) : resolve(undefined),
        );
      });
    }
    if (unread.length === 0) unread = (await pieces.next()).value ?? unread;
    const piece = unread.subarray(0, request.size);
    unread = unread.subarray(piece.length);
    return piece;
  }

  function answer(state: number, bytes: Uint8Array = new Uint8Array(0)): void {
    data.set(bytes);
    words[1] = bytes.length;
    Atomics.store(words, 0, state);
    Atomics.notify(words, 0);
  }

  const fail = (error: { code?: string; message?: string }): void => {
    answer(2, encoder.encode(JSON.stringify({ code: error.code, message: error.message })));
  };
  process.on("uncaughtException", fail);
  globalThis.addEventListener("message", (event) => {
    serve((event as MessageEvent<TlsRequest>).data).then((bytes) => answer(1, bytes), fail);
  });
}
