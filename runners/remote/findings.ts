/** The ways in which a probe ends without the answer that it was after. */
import { type ByteString, toByteString } from "../reference/formats/bytes.ts";
import { Abort } from "../reference/formats/errors.ts";
import type { Exchange } from "./transport/transport.ts";

/** The server broke the protocol. */
export class Violation extends Error {
  override readonly name: string = "Violation";
  /** The exchange that shows it. */
  exchange?: Exchange;
}

/** An answer contradicts the others, which a change to the repository would excuse. */
export class Mismatch extends Violation {
  override readonly name = "Mismatch";
}

/** The server declined, in one of the ways that its transport has for that. */
export class Refusal extends Violation {
  override readonly name = "Refusal";
}

/** The check does not apply to this server, or cannot be made within the limits. */
export class Skip extends Error {
  override readonly name: string = "Skip";
}

/** An answer needs more bytes, time or memory than the limits allow. */
export class TooLarge extends Skip {
  override readonly name = "TooLarge";
}

/** The check cannot be made, because of a violation that another check has reported. */
export class Consequence extends Skip {
  override readonly name = "Consequence";

  constructor(what: string, readonly violation: Violation) {
    super(`${what}, as an earlier failure shows`);
  }
}

export function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Violation(otherwise);
}

/** Like `demand`, for what depends on the state of the repository. */
export function agree(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Mismatch(otherwise);
}

export function needs(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Skip(otherwise);
}

/** Lays what `work` finds, and what a codec refuses in it, at the door of an exchange. */
export async function judging<T>(exchange: Exchange, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const found = error instanceof Abort ? new Violation(escapeText(error.message)) : error;
    if (found instanceof Violation) found.exchange ??= exchange;
    throw found;
  }
}

/** Work that many checks depend on. It runs once, and only the first of them fails with it. */
export class Prerequisite<T> {
  readonly #what: string;
  readonly #work: () => Promise<T>;
  #outcome: Promise<T> | undefined;
  #isReported = false;

  /** `what` says what it means if the work fails. */
  constructor(what: string, work: () => Promise<T>) {
    this.#what = what;
    this.#work = work;
  }

  /** For the check that is about this work: it fails whenever the work has. */
  async judge(): Promise<T> {
    try {
      return await (this.#outcome ??= this.#work());
    } catch (error) {
      this.#isReported = true;
      throw error;
    }
  }

  async get(): Promise<T> {
    const wasReported = this.#isReported;
    try {
      return await this.judge();
    } catch (error) {
      throw wasReported && error instanceof Violation ? new Consequence(this.#what, error) : error;
    }
  }

  /** Does the work, and leaves any failure for the check that asks next. */
  async peek(): Promise<T | undefined> {
    try {
      return await (this.#outcome ??= this.#work());
    } catch (error) {
      if (error instanceof Violation || error instanceof Skip) return undefined;
      throw error;
    }
  }
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

export function escapeText(text: ByteString): string {
  return text.replace(
    /[^ -~]|["\\]/g,
    (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Ends a quotation that was cut. */
export const CUT_MARK = '"...';

/** The start of something that a server sent, as one line of printable ASCII. */
export function quote(data: ByteString | Uint8Array, most = 160): string {
  const text = typeof data === "string"
    ? data.slice(0, most)
    : toByteString(data.subarray(0, most));
  return `"${escapeText(text)}${data.length > most ? CUT_MARK : '"'}`;
}

/** Throws unless both hold the same items, and says which are missing and which are too many. */
export function demandSame(what: string, got: Iterable<string>, wanted: Iterable<string>): void {
  const [actual, expected] = [new Set(got), new Set(wanted)];
  const some = (label: string, items: ReadonlySet<string>): string[] =>
    items.size === 0 ? [] : [`${items.size} ${label}, such as ${quote([...items][0])}`];
  const faults = [
    ...some("missing", expected.difference(actual)),
    ...some("unexpected", actual.difference(expected)),
  ];
  agree(faults.length === 0, `${what}: ${faults.join("; ")}`);
}
