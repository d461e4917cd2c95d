import type { ByteString } from "../../reference/formats/bytes.ts";

export type Arguments = ReadonlyMap<string, ByteString>;

/** One command, and exactly how to send it. */
export interface WireRequest {
  readonly command: string;
  readonly args: Arguments;
  /** The bundle of a push. */
  readonly data?: Uint8Array;
  /** HTTP: where the arguments go. Default: in the query. */
  readonly via?: "query" | "header" | "post";
  /** HTTP: the size of each X-HgArg value. */
  readonly split?: number;
  /** HTTP: the values of X-HgProto-1, X-HgProto-2 and so on. */
  readonly accept?: readonly string[];
  /** HTTP: replaces the method that the command calls for. */
  readonly method?: "GET" | "POST";
  readonly http10?: boolean;
  readonly userAgent?: string;
  /** HTTP: leaves the credentials out, at first or altogether. */
  readonly credentials?: "on-challenge" | "none";
  /** HTTP: keeps the connection even where a new one would be faster. */
  readonly keepAlive?: boolean;
}

/** Why an exchange has no whole answer. */
export interface Breakdown {
  /** `capped` is our doing. `error` is the generic error answer of the SSH transport. */
  readonly kind: "stall" | "closed" | "malformed" | "capped" | "error" | "unreachable";
  readonly message: string;
}

/** A request and what came of it. */
export interface Exchange {
  readonly request: WireRequest;
  /** The request as a person would read it, without secrets. */
  readonly sent: string;
  /** A shell command that sends the same. */
  readonly reproduce: string;
  /** Over SSH, without the length that precedes a string. */
  readonly body: Uint8Array;
  /** The HTTP status, and the headers by their lower-case names. */
  readonly status?: number;
  readonly headers?: ReadonlyMap<string, ByteString>;
  /** An earlier request with this URL and other headers had this very answer. */
  readonly repeated?: boolean;
  readonly stderr?: ByteString;
  readonly breakdown?: Breakdown;
}

export interface Transport {
  readonly kind: "http" | "ssh";
  /** Whatever the server does is in the result. It stops reading after `limit` bytes. */
  send(request: WireRequest, limit: number): Promise<Exchange>;
  close(): Promise<void>;
}

/** Thrown inside a transport, which turns it into an exchange's breakdown. */
export class Broken extends Error implements Breakdown {
  constructor(readonly kind: Breakdown["kind"], message: string) {
    super(message);
  }
}

export const STREAM_COMMANDS: ReadonlySet<string> = new Set([
  "getbundle",
  "changegroup",
  "changegroupsubset",
  "stream_out",
]);

export const WRITING_COMMANDS: ReadonlySet<string> = new Set(["unbundle", "pushkey"]);
