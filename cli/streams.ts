import { causeOf } from "../harness/errors.ts";
import { ansi, type Paint, plain } from "../reports/paint.ts";

/** A standard stream that survives a closed pipe or a full disk, so that clean-up still runs. */
export class Output {
  /** Why writing failed. Nothing more is written after that. */
  failure: string | null = null;
  private readonly broken = new AbortController();

  constructor(private readonly stream: typeof Deno.stdout) {}

  /** Fires when writing fails. */
  get signal(): AbortSignal {
    return this.broken.signal;
  }

  get paint(): Paint {
    return this.isTerminal && !Deno.env.get("NO_COLOR") ? ansi : plain;
  }

  get isTerminal(): boolean {
    return this.stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
  }

  write(text: string): void {
    let bytes = new TextEncoder().encode(text);
    while (bytes.length > 0 && this.failure === null) {
      try {
        bytes = bytes.subarray(this.stream.writeSync(bytes));
      } catch (error) {
        if (error instanceof Deno.errors.WouldBlock) continue;
        this.failure = causeOf(error);
        this.broken.abort();
      }
    }
  }
}

export const stdout: Output = new Output(Deno.stdout);
export const stderr: Output = new Output(Deno.stderr);
