/** What a benchmark gets, and what it hands to the table. */
import type { Usage } from "./measure.ts";

export interface Bench {
  /** An empty folder of this row's own. */
  readonly folder: string;
  /** A folder that lasts for all rows, for inputs that several need. */
  readonly shared: string;
  /** The whole environment of every measured program. */
  readonly env: Readonly<Record<string, string>>;
  readonly runs: number;
  readonly jobs: number;
  /** Multiplies the size of every input. The targets are meant for 1. */
  readonly scale: number;
  /** Mercurial's `tests` folder. */
  readonly upstream: string | undefined;
  /** A size at this scale, and at least 1. */
  sized(usual: number): number;
}

/** Limits on our side; a ratio is ours divided by the other's. */
export interface Goal {
  readonly time?: number;
  readonly memory?: number;
  readonly megabytes?: number;
  readonly seconds?: number;
}

/** One line of the table. */
export interface Figure {
  readonly work: string;
  readonly ours: Usage;
  readonly beside?: { readonly name: string; readonly usage: Usage };
  readonly goal: Goal;
  /** Printed below the table. */
  readonly note?: string;
  /** Why the two sides did not do the same work. Such a line never holds. */
  readonly flaw?: string;
}

export interface Row {
  readonly name: string;
  /** How often each side runs, unless `--runs` says otherwise. */
  readonly runs: number;
  measure(bench: Bench): Promise<Figure[]>;
}
