/** Blocking TLS connections. */
import { encodeUtf8 } from "../formats/bytes.ts";
import { BlockingWorker } from "./blocking_worker.ts";
import { SystemError } from "./libc.ts";
import { type Connection, NetworkError } from "./socket.ts";
import { type Handshake, type OpenRequest, type TlsRequest, tlsWorker } from "./tls_worker.ts";

const TRANSFER_SIZE = 256 * 1024;
const CLOSE_TIMEOUT = 1000;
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
  const worker = new BlockingWorker<TlsRequest>(tlsWorker, TRANSFER_SIZE);
  const call = (request: TlsRequest): Uint8Array => {
    const answer = worker.ask(request, timeout);
    if (answer === undefined) throw new NetworkError("timed out");
    if (answer.failed) throw describeFailure(parseJson(answer.bytes));
    return answer.bytes;
  };
  const close = (): void => {
    worker.ask({ kind: "close" }, CLOSE_TIMEOUT);
    worker.terminate();
  };

  try {
    return {
      handshake: parseJson(call({ kind: "open", open })),
      read(into: Uint8Array): number {
        const piece = call({ kind: "read", size: Math.min(into.length, TRANSFER_SIZE) });
        into.set(piece);
        return piece.length;
      },
      write(bytes: Uint8Array): void {
        for (let start = 0; start < bytes.length; start += TRANSFER_SIZE) {
          const piece = bytes.subarray(start, start + TRANSFER_SIZE);
          worker.data.set(piece);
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
