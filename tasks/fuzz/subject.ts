import type { Random } from "../../harness/generate/random.ts";
import { withinTime } from "../../harness/match/time_limit.ts";
import { Abort } from "../../runners/reference/formats/errors.ts";
import type { Outcome } from "../../tests/support/sandbox.ts";

/** One parser under test. All texts are byte strings. */
export interface Subject {
  /** Input that is well formed, or nearly so. */
  sample(random: Random): string;
  /** The samples vary so much by themselves that most are tried unchanged. */
  readonly generated?: boolean;
  /** True for a value, false for a refusal of our own. Whatever it throws is a fault. */
  accepts(input: string): boolean | Promise<boolean>;
}

/** Far above what any input needs on a loaded machine: it only turns a hang into a fault. */
const PATIENCE_SECONDS = 60;

/** A subject that calls a parser directly. `Refusal` is the parser's own error. */
export function parser(
  samples: readonly string[],
  parse: (input: string) => unknown,
  Refusal: abstract new (...args: never[]) => Error = Abort,
): Subject {
  return {
    sample: (random) => random.pick(samples),
    accepts: (input) =>
      withinTime(PATIENCE_SECONDS, () => {
        try {
          parse(input);
          return true;
        } catch (error) {
          if (error instanceof Refusal) return false;
          throw error;
        }
      }),
  };
}

/** Whether a command succeeded. Throws if it ended in an error that hgref did not raise itself. */
export function succeeded({ code, stderr }: Outcome): boolean {
  const foreign = /(?:internal error in hgref|the input is too large or too deep): .*/.exec(stderr);
  if (foreign) throw new Error(foreign[0]);
  return code === 0;
}
