/** The result of a comparison, as saved in JSON and described by docs/result.schema.json. */
import type { DiffLine, Explanation, Level, RunResult, Status } from "../result.ts";

/**
 * From the gravest to the mildest. `lost`: only the first target ran it. `changed`: both pass or
 * both fail, with different output. `gained`: only the second target ran it.
 */
export const CHANGE_KINDS = ["regression", "lost", "changed", "flaky", "fix", "gained"] as const;
export type ChangeKind = typeof CHANGE_KINDS[number];

/** One step that differs; or a case, for what belongs to no one step. */
export interface Change {
  readonly kind: ChangeKind;
  readonly path: string;
  readonly variant: string | null;
  readonly line: number | null;
  readonly command: string | null;
  readonly requirements: readonly string[];
  readonly before: Status;
  readonly after: Status;
  /** `missing` lines are the first target's, and `extra` lines the second's. */
  readonly diff: readonly DiffLine[];
  readonly reason?: string;
  /** That of the second target's step. */
  readonly explanation?: Explanation;
  /** Why this change does not decide the verdict. */
  readonly tolerated?: string;
}

export interface DriftSummary {
  /** `flaky`: no drift, but the second target fails at times where the first never does. */
  readonly verdict: "same" | "drift" | "flaky" | "untested";
  /** One of the runs was partial, or has cases that the other lacks. */
  readonly partial: boolean;
  /** Steps that both targets ran. */
  readonly compared: number;
  readonly changes: Readonly<Record<ChangeKind, number>>;
  /** The gravest change of each requirement that has one. */
  readonly requirements: Readonly<Record<string, ChangeKind>>;
}

export interface DriftResult {
  readonly schema: 1;
  readonly kind: "drift";
  /** A shell command that repeats the comparison. */
  readonly command: string;
  readonly only: readonly string[];
  readonly level: Level;
  readonly warnings: readonly string[];
  readonly results: readonly [before: RunResult, after: RunResult];
  readonly changes: readonly Change[];
  readonly summary: DriftSummary;
}
