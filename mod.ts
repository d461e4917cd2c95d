/**
 * The public API of hgconform: parse transcripts, run them against a target, validate a server,
 * compare results and render them. docs/api.md has the manual.
 *
 * ```ts
 * import { commandTarget, render, run } from "hgconform";
 *
 * const result = await run({ target: commandTarget("hg"), only: ["config"] });
 * console.log(await render("text", result));
 * ```
 *
 * @module
 */
export { applyBaseline } from "./harness/baseline/apply.ts";
export { type Baseline, readBaseline } from "./harness/baseline/file.ts";
export { compare, type CompareOptions } from "./harness/drift/compare.ts";
export type { Change, ChangeKind, DriftResult, DriftSummary } from "./harness/drift/result.ts";
export { InputError, TargetError } from "./harness/errors.ts";
export { outputBytes } from "./harness/match/notation.ts";
export type * from "./harness/result.ts";
export { run } from "./harness/run.ts";
export type { RunOptions } from "./harness/run_options.ts";
export { readResult } from "./harness/saved/load.ts";
export { merge } from "./harness/saved/merge.ts";
export type { RunningTarget, Target, TargetPlace } from "./harness/target.ts";
export { parse, print, TranscriptError } from "./harness/transcript/parse.ts";
export type { Line, Syntax, Transcript } from "./harness/transcript/parse.ts";
export { summarize } from "./harness/verdict.ts";
export { FORMAT_NAMES, render } from "./reports/formats.ts";
export type { Report } from "./reports/headline.ts";
export { commandTarget } from "./runners/command/target.ts";
export { type ReferenceOptions, referenceTarget } from "./runners/reference/target.ts";
export type { ValidateOptions } from "./runners/remote/options.ts";
export { validate } from "./runners/remote/validate.ts";
