import type { OutputRules } from "../match/output.ts";

/** Where one case runs. */
export interface Sandbox {
  /** The transcript's absolute path. */
  readonly file: string;
  readonly builtIn: boolean;
  readonly variant: string | null;
  /** A folder of the case's own, for what must not appear in its working directory. */
  readonly folder: string;
  /** The working directory, inside `folder`. */
  readonly directory: string;
  readonly ports: readonly number[];
}

export interface Furnishing {
  readonly env: Record<string, string>;
  readonly output: OutputRules;
}

/** Prepares a sandbox as run-tests.py would, or as cram would. */
export type Furnish = (sandbox: Sandbox) => Furnishing;

/** What both dialects fix, so that output does not depend on the user. */
export const NEUTRAL_ENVIRONMENT: Readonly<Record<string, string>> = {
  LANG: "C",
  LC_ALL: "C",
  LANGUAGE: "C",
  TZ: "GMT",
  COLUMNS: "80",
};
