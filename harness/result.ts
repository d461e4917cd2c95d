/**
 * The result of a run, as saved in JSON and described by docs/result.schema.json.
 * Later releases may add fields; they do not remove or redefine any.
 */

export type Status = "pass" | "fail" | "skip" | "known" | "timeout" | "error";

/** From the strictest level to the most lenient. */
export const LEVELS = ["must", "should", "may"] as const;
export type Level = typeof LEVELS[number];

export type DialectName = "hg" | "cram";

export interface TargetInfo {
  /** What the user called it: `reference`, a program or a URL. */
  readonly name: string;
  /** `unknown` if the target does not tell. */
  readonly version: string;
  /** The implementation as it names itself, such as `Mercurial` or `hgref`. */
  readonly product?: string;
}

/** A way in which one released implementation is known to break a requirement. */
export interface Deviation {
  /** Product and version, such as `Mercurial 6.3.2`. */
  readonly target: string;
  readonly evidence: string;
  /** Text that the step's command contains. */
  readonly command: string;
  /** What the step gives instead, in transcript notation, with its `[N]` line. */
  readonly output: readonly string[];
}

export interface Requirement {
  readonly id: string;
  readonly area: string;
  readonly level: Level;
  readonly text: string;
  readonly source: string;
  readonly deviations?: readonly Deviation[];
}

/** One line of a step's diff. A line that matched is context, shown as the transcript has it. */
export interface DiffLine {
  readonly kind: "context" | "missing" | "extra";
  readonly text: string;
}

/** What the reader of a failed server check needs. Each text may have several lines. */
export interface Explanation {
  readonly sent?: string;
  readonly received?: string;
  /** A shell command that shows the failure without hgconform. */
  readonly reproduce?: string;
  /** The likely cause, in a sentence or two. */
  readonly cause?: string;
}

/** Of something whose status was not the same each time that it was repeated. */
export interface Flakiness {
  readonly passes: number;
  readonly runs: number;
}

/** What a baseline replaced when it made a status `known`. */
export interface Acceptance {
  readonly status: Status;
  readonly reason?: string;
}

export interface StepResult {
  readonly line: number;
  /** Without the prompts; continuation lines follow a newline. */
  readonly command: string;
  readonly language?: "python";
  readonly status: Status;
  readonly requirements: readonly string[];
  /** The lines below the command, without their indent. */
  readonly expected: readonly string[];
  /**
   * The output after substitutions, then `[N]` if the exit code was not 0. It is in transcript
   * notation, which is printable ASCII and loses no byte; `outputBytes` reverses it.
   */
  readonly actual: readonly string[];
  /** Null if the step did not finish. */
  readonly exitCode: number | null;
  readonly seconds: number;
  /** Present when the output was compared and differs. */
  readonly diff?: readonly DiffLine[];
  /** Why the status is `skip`, `known`, `timeout` or `error`. */
  readonly reason?: string;
  /** The transcript was rewritten to expect this output. */
  readonly updated?: true;
  readonly explanation?: Explanation;
  readonly accepted?: Acceptance;
  /** The other fields are those of the worst run. */
  readonly flaky?: Flakiness;
  /**
   * Indexes into `actual` of the lines that varied between repeated runs. If the number of lines
   * varied, the last index is the length of `actual`.
   */
  readonly varies?: readonly number[];
}

export interface Warning {
  readonly line: number | null;
  readonly message: string;
}

export interface CaseResult {
  /** `cases/AREA/NAME.t` for a built-in case, wherever the suite is installed. */
  readonly path: string;
  /** The chosen `#testcases` names, joined by `#`. */
  readonly variant: string | null;
  readonly status: Status;
  readonly steps: readonly StepResult[];
  readonly seconds: number;
  readonly warnings: readonly Warning[];
  /** Why the case was skipped, or the error that belongs to no step. */
  readonly reason?: string;
  /** The line that `reason` is about. */
  readonly line?: number;
  /** The case's directory, if it was kept. */
  readonly sandbox?: string;
  /** Present if a baseline accepts the error that belongs to no step. */
  readonly accepted?: Acceptance;
  readonly flaky?: Flakiness;
}

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  /** As given; empty for the built-in suite. */
  readonly paths: readonly string[];
  readonly only: readonly string[];
  /** The most lenient level whose failure fails the run. */
  readonly level: Level;
  readonly shard: Shard | null;
  /** Cases selected before sharding, which all shards together must hold. */
  readonly totalCases: number;
  /** True if `paths` or `only` leave out part of the suite. See also `Summary.partial`. */
  readonly narrowed: boolean;
}

/** A line of a baseline file. */
export interface BaselineLine {
  readonly line: number;
  /** A case, an area, a group or a requirement. */
  readonly name: string;
  /** Present if the line is about one step. */
  readonly command?: string;
}

export interface BaselineUse {
  readonly path: string;
  /** Accepted failures that now pass. They fail the run. */
  readonly stale: readonly BaselineLine[];
  /** Lines that name nothing in the run, although they should. */
  readonly unmatched: readonly BaselineLine[];
}

/** `untested` covers the skipped, the unselected and the unreached. */
export type Verdict = "pass" | "fail" | "known" | "untested";

export interface LevelSummary extends Readonly<Record<Verdict, number>> {
  /** `incomplete`: none failed, but some are untested or known deviations. */
  readonly verdict: "pass" | "fail" | "incomplete" | "untested";
}

/** What `summarize` derives from the rest of a result. */
export interface Summary {
  readonly verdict: "pass" | "fail" | "untested";
  /** The run was narrowed, sharded or interrupted. */
  readonly partial: boolean;
  readonly cases: Readonly<Record<Status, number>>;
  readonly steps: Readonly<Record<Status, number>>;
  readonly levels: Readonly<Record<Level, LevelSummary>>;
  readonly requirements: Readonly<Record<string, Verdict>>;
}

export interface RunResult {
  readonly schema: 1;
  readonly kind: "run" | "validate";
  readonly suite: {
    readonly version: string;
    /** SHA-256 over the selected transcripts before sharding; equal in all shards of a run. */
    readonly digest: string;
  };
  readonly target: TargetInfo;
  readonly dialect: DialectName;
  /** The start, in ISO 8601. */
  readonly date: string;
  readonly seconds: number;
  /** A shell command that repeats the run. */
  readonly command: string;
  readonly selection: Selection;
  readonly interrupted: boolean;
  /** How often each case was run, if more than once. */
  readonly repeat?: number;
  readonly baseline?: BaselineUse;
  readonly warnings: readonly string[];
  readonly requirements: readonly Requirement[];
  readonly cases: readonly CaseResult[];
  readonly summary: Summary;
}

/** Results of several targets, to be shown side by side. */
export interface Matrix {
  readonly schema: 1;
  readonly kind: "matrix";
  readonly results: readonly RunResult[];
}
