import { basename } from "node:path";
import { InputError, TargetError } from "../../harness/errors.ts";
import { shellQuote } from "../../harness/execute/programs.ts";
import type { CaseResult, RunResult, StepResult } from "../../harness/result.ts";
import { run } from "../../harness/run.ts";
import { SERVER_CASES } from "../../harness/suite.ts";
import { isFailure, statusOfSteps, summarize } from "../../harness/verdict.ts";
import { hidePassword } from "./access/address.ts";
import { Secrets } from "./access/secrets.ts";
import type { ValidateOptions } from "./options.ts";
import { type Outcome, SKIPPED } from "./probe/step.ts";
import { RemoteTarget } from "./target.ts";

/** Each request has a time limit of its own, so a step needs none. */
const STEP_SECONDS = 86_400;
const LARGEST_PUSH = 256 * 1024 * 1024;

/**
 * Judges a server by the cases in cases/server. Throws `InputError` for a wrong call, and
 * `TargetError` if the server is unreachable, refuses, or has no repository at the URL.
 */
export async function validate(options: ValidateOptions): Promise<RunResult> {
  checkOptions(options);
  const secrets = new Secrets();
  const fatal = new AbortController();
  const signal = AbortSignal.any([fatal.signal, ...options.signal ? [options.signal] : []]);
  const target = new RemoteTarget({ ...options, signal }, secrets, (error) => fatal.abort(error));
  const finish = (one: CaseResult): CaseResult =>
    withOutcomes(one, target.outcomes.get(basename(one.path)) ?? [], secrets);
  try {
    const ran = await run({
      kind: "validate",
      target,
      paths: [SERVER_CASES],
      jobs: 1,
      timeoutSeconds: STEP_SECONDS,
      only: options.only,
      level: options.level,
      signal,
      onStart: options.onStart,
      onCase: (one) => fatal.signal.aborted || options.onCase?.(finish(one)),
    });
    if (!options.signal?.aborted) fatal.signal.throwIfAborted();
    const { commandWords = ["hgconform", "validate", ran.target.name] } = options;
    const result = {
      ...ran,
      command: commandWords.map(hideInWord).map((word) => shellQuote(secrets.redact(word))).join(
        " ",
      ),
      selection: { ...ran.selection, paths: [] },
      warnings: [...ran.warnings, ...target.notes].map((message) => secrets.redact(message)),
      cases: ran.cases.map(finish),
    };
    return { ...result, summary: summarize(result) };
  } catch (error) {
    if (error instanceof InputError || error instanceof TargetError) {
      throw new (error instanceof InputError ? InputError : TargetError)(
        secrets.redact(error.message),
      );
    }
    throw error;
  }
}

function checkOptions(options: ValidateOptions): void {
  const { url, provision, timeoutSeconds = 1, maxBytes = 1, pushBytes = 1 } = options;
  if ((url === undefined) === (provision === undefined)) {
    throw new InputError("give either a URL or --provision, which prints the URLs");
  }
  for (const [name, value] of Object.entries({ timeoutSeconds, maxBytes, pushBytes })) {
    if (!(value > 0 && Number.isFinite(value))) throw new InputError(`${name} must be above 0`);
  }
  if (pushBytes > LARGEST_PUSH) throw new InputError("the large push can have at most 256 MiB");
}

/** The value of a header, a password in a URL, and the query, which some hosts use for a token. */
function hideInWord(word: string, index: number, words: readonly string[]): string {
  if (/^(-H|--header)$/.test(words[index - 1] ?? "") || /^(-H.|--header=)/.test(word)) {
    return word.replace(/:.*/s, ": ***");
  }
  return /:\/\//.test(word) ? hidePassword(word).replace(/\?\S*/g, "") : word;
}

/** A step of a server case may be skipped by itself, and one that fails gets its explanation. */
function withOutcomes(one: CaseResult, outcomes: readonly Outcome[], secrets: Secrets): CaseResult {
  const waiting = [...outcomes];
  const steps = one.steps.map((step): StepResult => {
    const outcome = step.exitCode === null ? undefined : waiting.shift();
    if (outcome?.exitCode === SKIPPED.exitCode && step.exitCode === SKIPPED.exitCode) {
      const { diff: _, ...rest } = step;
      const reason = secrets.redact(outcome.line.slice(SKIPPED.prefix.length));
      return { ...rest, status: "skip", reason, actual: [] };
    }
    const explanation = isFailure(step.status) && outcome?.explain();
    if (!explanation) return step;
    const entries = Object.entries(explanation).map(([key, text]) => [key, secrets.redact(text)]);
    const actual = step.actual.map((line) => secrets.redact(line));
    const diff = step.diff?.map((line) =>
      line.kind === "extra" ? { ...line, text: secrets.redact(line.text) } : line
    );
    return { ...step, actual, ...diff && { diff }, explanation: Object.fromEntries(entries) };
  });
  if (one.reason === undefined) return { ...one, steps, status: statusOfSteps(steps) };
  const reason = UNMET.get(one.reason.replace("missing feature: ", ""));
  if (reason) return { ...one, reason, steps: steps.map((step) => ({ ...step, reason })) };
  const isSkipped = one.status !== "error" && !steps.some(({ status }) => isFailure(status));
  return { ...one, steps, status: isSkipped ? "skip" : one.status };
}

const UNMET: ReadonlyMap<string, string> = new Map([
  ["allow-push", "it needs --allow-push"],
  ["server-http", "it is for HTTP servers"],
  ["server-ssh", "it is for SSH servers"],
]);
