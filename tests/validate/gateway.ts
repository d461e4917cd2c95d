/** What the two fault proxies share: a way to describe one fault, and a listener. */
import type { ByteString } from "../../runners/reference/formats/bytes.ts";
import { toBytes } from "../../runners/reference/formats/bytes.ts";
import { Inbox } from "../../runners/remote/transport/inbox.ts";
import { Broken } from "../../runners/remote/transport/transport.ts";

export interface Call {
  command: string;
  readonly args: Map<string, ByteString>;
  /** The bundle of a push. */
  data: ByteString;
}

export interface HttpMessage {
  /** By lower-case name. */
  readonly headers: Map<string, ByteString>;
  body: ByteString;
}

export interface HttpCall extends HttpMessage {
  method: string;
  /** As it came: the path and the query. */
  readonly target: string;
  readonly call: Call;
}

export interface HttpReply extends HttpMessage {
  status: number;
}

/** A client's end of a connection. */
export interface Line {
  readonly inbox: Inbox;
  write(text: ByteString): Promise<void>;
}

/** Thrown by a change to end the connection. */
export const HANG_UP = new Broken("closed", "the proxy hangs up");

/** What a proxy does to the traffic. The first two work over either transport. */
export interface Change {
  /** Alters a call whose arguments are not in headers, or answers it in the server's place. */
  call?(call: Call): ByteString | void;
  /** Alters an answer, which it gets uncompressed. */
  answer?(text: ByteString, call: Call): ByteString | false;
  /** HTTP: alters a request, or answers it in the server's place. */
  request?(request: HttpCall): HttpReply | false | void;
  reply?(reply: HttpReply, request: HttpCall): unknown;
  /** Sends the framed answer in its own way. It returns false to leave that to the proxy. */
  send?(framed: ByteString, line: Line, call: Call): Promise<void> | false;
}

export interface Listener extends AsyncDisposable {
  readonly port: number;
  /** The most connections that clients held open at once, counted whenever bytes arrive. */
  readonly busiest: number;
}

export function listen(converse: (line: Line) => Promise<void>): Listener {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const open = new Set<Deno.Conn>(), talks: Promise<void>[] = [];
  let busiest = 0;
  const count = (): void => {
    if (open.size <= busiest) return;
    busiest = Math.max(busiest, open.size === 1 ? 1 : establishedAt(listener.addr.port));
  };
  const accepting = (async () => {
    for await (const connection of listener) {
      connection.setNoDelay(true);
      open.add(connection);
      const talk = converse(lineOf(connection, count)).catch((error) => {
        const isNetwork = /BrokenPipe|ConnectionReset|BadResource|Interrupted/.test(error.name);
        if (!(error instanceof Broken || isNetwork)) throw error;
      });
      talks.push(talk.finally(() => open.delete(connection) && connection.close()));
    }
  })();
  return {
    port: listener.addr.port,
    get busiest() {
      return busiest;
    },
    async [Symbol.asyncDispose]() {
      listener.close();
      await accepting;
      for (const connection of open) open.delete(connection) && connection.close();
      await Promise.all(talks);
    },
  };
}

/** The kernel knows that a client has hung up before the end of its stream is read here. */
function establishedAt(port: number): number {
  const local = port.toString(16).toUpperCase().padStart(4, "0");
  const established = new RegExp(`(?<=: \\w{8}:${local} )\\S+(?= 01 )`, "g");
  return new Set(Deno.readTextFileSync("/proc/net/tcp").match(established)).size;
}

export function lineOf(connection: Deno.Conn, onBytes?: () => void): Line {
  return {
    inbox: new Inbox(async () => {
      const buffer = new Uint8Array(64 * 1024), size = await connection.read(buffer);
      if (size !== null) onBytes?.();
      return size === null ? undefined : buffer.subarray(0, size);
    }),
    async write(text) {
      for (let rest = toBytes(text); rest.length > 0;) {
        rest = rest.subarray(await connection.write(rest));
      }
    },
  };
}
