import type { RunResult } from "../harness/result.ts";

export const EXIT = {
  conforms: 0,
  /** Also a run that checked nothing. */
  fails: 1,
  badInput: 2,
  noTarget: 3,
  interrupted: 130,
} as const;

export function exitCodeOf({ interrupted, summary }: RunResult): number {
  if (interrupted) return EXIT.interrupted;
  return summary.verdict === "pass" ? EXIT.conforms : EXIT.fails;
}
