/** The command line of `probe`, which cases/server/README.md describes. */
import { parseArgs } from "node:util";
import { InputError } from "../../../harness/errors.ts";
import type { WireRequest } from "../transport/transport.ts";

/** What one step asks the probe to do. */
export interface Order {
  readonly command: string;
  /** Most are `name=value`, with placeholders still in them. */
  readonly operands: readonly string[];
  readonly manner: Omit<WireRequest, "command" | "args" | "data">;
  /** Into so many X-HgArg headers. */
  readonly pieces?: number;
  readonly inBatch: boolean;
  readonly repeat: number;
  readonly wantsRefusal: boolean;
  readonly conditions: readonly string[];
  readonly push: PushOrder;
}

export interface PushOrder {
  readonly format?: string;
  readonly version?: string;
  readonly heads?: string;
  readonly parts: readonly string[];
  /** Prints the result, which says how the number of heads changed. */
  readonly showsResult?: boolean;
  readonly showsPhase?: boolean;
}

const OPTIONS = {
  "via": { type: "string" },
  "pieces": { type: "string" },
  "accept": { type: "string", multiple: true },
  "method": { type: "string" },
  "http10": { type: "boolean" },
  "keep-alive": { type: "boolean" },
  "user-agent": { type: "string" },
  "on-challenge": { type: "boolean" },
  "batch": { type: "boolean" },
  "repeat": { type: "string" },
  "refused": { type: "boolean" },
  "if": { type: "string", multiple: true },
  "as": { type: "string" },
  "version": { type: "string" },
  "heads": { type: "string" },
  "part": { type: "string", multiple: true },
  "result": { type: "boolean" },
  "phase": { type: "boolean" },
} as const;

/** An entry of one of the probe's tables. A name that is none is a mistake in the case. */
export function entryOf<T>(table: Readonly<Record<string, T>>, name: string, what: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw new InputError(`probe: no ${what} is called "${name}"`);
}

export function parseOrder(words: readonly string[]): Order {
  const { values, positionals } = parseArgs({
    args: [...words],
    options: OPTIONS,
    allowPositionals: true,
  });
  const [command = "", ...operands] = positionals;
  const ways = { query: "query", header: "header", post: "post" } as const;
  const methods = { GET: "GET", POST: "POST" } as const;
  return {
    command,
    operands,
    manner: {
      via: values.via === undefined ? undefined : entryOf(ways, values.via, "way"),
      method: values.method === undefined ? undefined : entryOf(methods, values.method, "method"),
      accept: values.accept?.filter(Boolean),
      http10: values.http10,
      keepAlive: values["keep-alive"],
      userAgent: values["user-agent"],
      credentials: values["on-challenge"] ? "on-challenge" : undefined,
    },
    pieces: values.pieces === undefined ? undefined : Number(values.pieces),
    inBatch: values.batch ?? false,
    repeat: Number(values.repeat ?? 1),
    wantsRefusal: values.refused ?? false,
    conditions: values.if ?? [],
    push: {
      format: values.as,
      version: values.version,
      heads: values.heads,
      parts: values.part ?? [],
      showsResult: values.result,
      showsPhase: values.phase,
    },
  };
}
