import {
  type Capabilities as Bundle2Capabilities,
  decodeCapabilities as decodeBundle2Capabilities,
} from "../reference/formats/bundle2/capabilities.ts";
import type { ByteString } from "../reference/formats/bytes.ts";
import { percentDecode } from "../reference/formats/strings.ts";
import type { Capabilities } from "../reference/formats/wire/values.ts";
import { textOf } from "./answer.ts";
import { Consequence, judging, needs, Skip, TooLarge, Violation } from "./findings.ts";
import { encodeForm } from "./transport/http_request.ts";
import {
  type Exchange,
  STREAM_COMMANDS,
  type Transport,
  type WireRequest,
  WRITING_COMMANDS,
} from "./transport/transport.ts";

export interface PeerLimits {
  readonly maxBytes: number;
  readonly allowPush: boolean;
}

/** No answer is held to less, so that a flood is never mistaken for a spent allowance. */
export const SHORT_ANSWER: number = 1024 * 1024;

/** The strings that grow with the repository. */
const LISTS = new Set(["heads", "branchmap", "listkeys", "clonebundles", "batch"]);

const LONGEST_QUERY = 1500;
/** What clients leave for the name of an X-HgArg header, its colon and its line end. */
const HEADER_OVERHEAD = "X-HgArg-000: \r\n".length;
const CLIENT_ACCEPTS = "0.1 0.2 comp=zstd,zlib,none,bzip2";

/** After so many stalls, floods or failed connections, a command or the server is left alone. */
const MOST_BREAKDOWNS = { command: 2, server: 4 } as const;

export function call(command: string, args: Readonly<Record<string, string>> = {}): WireRequest {
  return { command, args: new Map(Object.entries(args)) };
}

/** A server as a polite client sees it: what it advertises, and how much more it may be asked. */
export class Peer {
  /** Bytes of answers so far. */
  fetched = 0;
  readonly #breakdowns: Violation[] = [];

  constructor(
    readonly transport: Transport,
    public capabilities: Capabilities,
    readonly limits: PeerLimits,
  ) {}

  get bundle2(): Bundle2Capabilities {
    return decodeBundle2Capabilities(percentDecode(this.capabilities.get("bundle2") ?? ""));
  }

  /** The most that one answer may decompress to. */
  get room(): number {
    return Math.max(2 * this.limits.maxBytes, SHORT_ANSWER);
  }

  /** The size of an X-HgArg value at which the header is as long as the server allows. */
  get headerSize(): number {
    const advertised = Math.min(parseInt(this.capabilities.get("httpheader") ?? ""), SHORT_ANSWER);
    return Math.max(advertised - HEADER_OVERHEAD || 1024 - HEADER_OVERHEAD, 1);
  }

  /** Takes `name`, `name=value` for one of a list, and either after `bundle2:`. */
  advertises(capability: string): boolean {
    const [, inner, name, value] = /^(bundle2:)?([^=]*)(?:=(.*))?$/s.exec(capability)!;
    const values = inner ? this.bundle2.get(name) : this.capabilities.get(name)?.split(",");
    return values !== undefined && (value === undefined || values.includes(value));
  }

  needs(capability: string): void {
    needs(this.advertises(capability), `the server does not advertise ${capability}`);
  }

  /** With largefiles, `heads` turns away the clients that do not know its other name. */
  nameOf(command: string): string {
    return command === "heads" && this.advertises("largefiles") ? "lheads" : command;
  }

  /** Whatever the request leaves open is done in the plainest way that the server takes. */
  async send(request: WireRequest, most?: number): Promise<Exchange> {
    const { command } = request;
    if (WRITING_COMMANDS.has(command) && !this.limits.allowPush) {
      throw new Skip("it needs --allow-push");
    }
    this.#checkPatience(command);
    const limit = this.#limitFor(command, most);
    const exchange = await this.transport.send(this.#complete(request), limit);
    this.fetched += exchange.body.length;
    const { breakdown } = exchange;
    if (!breakdown || ["closed", "error", "malformed"].includes(breakdown.kind)) return exchange;
    const isCapped = breakdown.kind === "capped";
    if (!isCapped || !STREAM_COMMANDS.has(command)) {
      this.#breakdowns.push(Object.assign(new Violation(breakdown.message), { exchange }));
    }
    const canGrow = LISTS.has(command) || STREAM_COMMANDS.has(command) && most === undefined;
    if (!isCapped || !canGrow || exchange.body.length < limit) return exchange;
    const message = `${breakdown.message}; if it is really that large, raise --max-bytes`;
    return { ...exchange, breakdown: { kind: "capped", message } };
  }

  /** Sends a command that returns a string, and reads that with `parse`. */
  async ask<T>(request: WireRequest, parse: (text: ByteString) => T | Promise<T>): Promise<T> {
    const exchange = await this.send(request);
    return await judging(exchange, () => parse(textOf(exchange, this.room)));
  }

  #checkPatience(command: string): void {
    const all = this.#breakdowns;
    const own = all.filter(({ exchange }) => exchange!.request.command === this.nameOf(command));
    if (own.length >= MOST_BREAKDOWNS.command) {
      const again = new Violation(`not sent, since ${command} has twice failed: ${own[0].message}`);
      throw Object.assign(again, { exchange: own[0].exchange });
    }
    if (all.length >= MOST_BREAKDOWNS.server) {
      throw new Consequence("the server has stopped giving whole answers", all[0]);
    }
  }

  #limitFor(command: string, most: number | undefined): number {
    const { maxBytes } = this.limits;
    const left = maxBytes - this.fetched;
    // Half, so that one stream never leaves the later checks with nothing.
    const share = Math.floor(left / 2);
    if (share <= 0) throw new TooLarge(`${maxBytes} bytes were fetched; raise --max-bytes`);
    if (STREAM_COMMANDS.has(command)) return most ?? share;
    return LISTS.has(command) ? Math.max(share, SHORT_ANSWER) : SHORT_ANSWER;
  }

  #complete(request: WireRequest): WireRequest {
    const named = { ...request, command: this.nameOf(request.command) };
    if (this.transport.kind === "ssh") return named;
    const isLong = encodeForm(request.args).length > LONGEST_QUERY;
    const negotiates = this.advertises("httpmediatype=0.2tx") && request.command !== "capabilities";
    const accept = request.accept ?? (negotiates ? [CLIENT_ACCEPTS] : []);
    return {
      ...named,
      via: request.via ?? (isLong ? this.preferredWay : "query"),
      split: request.split ?? this.headerSize,
      accept: accept.length > 0 ? accept : undefined,
    };
  }

  /** Where Mercurial would put the arguments. */
  get preferredWay(): WireRequest["via"] {
    if (this.advertises("httppostargs")) return "post";
    return this.advertises("httpheader") ? "header" : "query";
  }
}
