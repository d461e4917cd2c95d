/** Blocking TLS connections. */
import { encodeUtf8 } from "../formats/bytes.ts";
import { SystemError } from "./libc.ts";
import { type Connection, NetworkError } from "./socket.ts";
import { type Handshake, type OpenRequest, type TlsRequest, tlsWorker } from "./tls_worker.ts";

const TRANSFER_SIZE = 256 * 1024;
const CLOSE_TIMEOUT = 1000;
const WAITING = 0;
const FAILED = 2;
const ERROR_NUMBERS: Readonly<Record<string, number>> = { EPIPE: 32, ECONNRESET: 104 };
const CONNECTION_REFUSED = 111;

export interface TlsConnection extends Connection {
  readonly handshake: Handshake;
}

function parseJson<T>(shared: Uint8Array): T {
  return JSON.parse(new TextDecoder().decode(shared.slice()));
}

function describeFailure({ code = "", message }: { code?: string; message?: string }): Error {
  if (code === "ECONNREFUSED") return new NetworkError(new SystemError(CONNECTION_REFUSED).reason);
  if (Object.hasOwn(ERROR_NUMBERS, code)) return new SystemError(ERROR_NUMBERS[code]);
  return new NetworkError(encodeUtf8(message || code));
}

/** The caller has to judge `handshake` before it sends anything. */
export function connectTls(open: OpenRequest, timeout = Infinity): TlsConnection {
  const shared = new SharedArrayBuffer(8 + TRANSFER_SIZE);
  const words = new Int32Array(shared, 0, 2);
  const data = new Uint8Array(shared, words.byteLength);
  const source = encodeURIComponent(`(${tlsWorker})()`);
  const worker = new Worker(`data:text/javascript,${source}`, { type: "module" });

  const ask = (request: TlsRequest, limit: number): boolean => {
    Atomics.store(words, 0, WAITING);
    worker.postMessage(request);
    return Atomics.wait(words, 0, WAITING, limit) !== "timed-out";
  };
  const call = (request: TlsRequest): Uint8Array => {
    if (!ask(request, timeout)) throw new NetworkError("timed out");
    const result = data.subarray(0, words[1]);
    if (Atomics.load(words, 0) === FAILED) throw describeFailure(parseJson(result));
    return result;
  };
  const close = (): void => {
    ask({ kind: "close" }, CLOSE_TIMEOUT);
    worker.terminate();
  };

  try {
    return {
      handshake: parseJson(call({ kind: "open", shared, open })),
      read(into: Uint8Array): number {
        const piece = call({ kind: "read", size: Math.min(into.length, TRANSFER_SIZE) });
        into.set(piece);
        return piece.length;
      },
      write(bytes: Uint8Array): void {
        for (let start = 0; start < bytes.length; start += TRANSFER_SIZE) {
          const piece = bytes.subarray(start, start + TRANSFER_SIZE);
          data.set(piece);
          call({ kind: "write", size: piece.length });
        }
      },
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
