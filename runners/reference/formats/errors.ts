import type { ByteString } from "./bytes.ts";

/** The exit code of each kind of failure under `ui.detailed-exit-code`; otherwise it is 255. */
export const DETAILED_EXIT_CODES = {
  input: 10,
  state: 20,
  config: 30,
  hook: 40,
  storage: 50,
  remote: 100,
  security: 150,
  intervention: 240,
  canceled: 250,
  general: 255,
} as const;

export type AbortKind = keyof typeof DETAILED_EXIT_CODES;

export interface AbortOptions {
  /** Printed in parentheses on the line below the message. */
  readonly hint?: ByteString;
  readonly kind?: AbortKind;
}

/** A failure that ends a command with `abort: message`. */
export class Abort extends Error {
  readonly hint: ByteString | undefined;
  readonly kind: AbortKind;

  constructor(message: ByteString, options: AbortOptions = {}) {
    super(message);
    this.hint = options.hint;
    this.kind = options.kind ?? "general";
  }

  /** The line that the user sees, without the hint and the line end. */
  get headline(): ByteString {
    return this.kind === "intervention" ? this.message : `abort: ${this.message}`;
  }

  /** The exit code without `ui.detailed-exit-code`. */
  get exitCode(): number {
    return this.kind === "intervention" ? 1 : 255;
  }
}

/** A syntax error in a revset, template or pattern; `location` is an offset or `file:line`. */
export class ParseError extends Abort {
  constructor(message: ByteString, readonly location?: number | ByteString, hint?: ByteString) {
    super(message, { kind: "input", hint });
  }

  override get headline(): ByteString {
    const place = this.location === undefined ? "" : ` at ${this.location}`;
    return `hg: parse error${place}: ${this.message}`;
  }
}

/** A bad configuration file or value; `location` is `file:line`. */
export class ConfigError extends Abort {
  constructor(message: ByteString, readonly location?: ByteString, hint?: ByteString) {
    super(message, { kind: "config", hint });
  }

  override get headline(): ByteString {
    const place = this.location === undefined ? "" : ` at ${this.location}`;
    return `config error${place}: ${this.message}`;
  }
}

/** Ends a command whose arguments are at fault. */
export function refuseInput(message: ByteString): never {
  throw new Abort(message, { kind: "input" });
}

/** The refusal for anything that Mercurial does and hgref does not. */
export function unsupported(feature: ByteString): Abort {
  return new Abort(`hgref does not support ${feature}`);
}
