/** What a saved result must look like to be read. Fields that a later release adds are kept. */
import * as v from "valibot";
import { LEVELS, type RunResult } from "../result.ts";

const text = v.string();
const texts = v.array(text);
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const whole = v.pipe(amount, v.integer());
const status = v.picklist(["pass", "fail", "skip", "known", "timeout", "error"]);
const level = v.picklist(LEVELS);
const { looseObject: record, optional } = v;

const outcome = {
  status,
  reason: optional(text),
  seconds: amount,
  accepted: optional(record({ status, reason: optional(text) })),
  flaky: optional(record({ passes: whole, runs: whole })),
};

const step = record({
  line: whole,
  command: text,
  ...outcome,
  requirements: texts,
  expected: texts,
  actual: texts,
  exitCode: v.nullable(v.number()),
  diff: optional(v.array(record({ kind: v.picklist(["context", "missing", "extra"]), text }))),
  varies: optional(v.array(whole)),
  explanation: optional(record({
    sent: optional(text),
    received: optional(text),
    reproduce: optional(text),
    cause: optional(text),
  })),
});

const testCase = record({
  path: text,
  variant: v.nullable(text),
  ...outcome,
  line: optional(whole),
  sandbox: optional(text),
  warnings: v.array(record({ line: v.nullable(whole), message: text })),
  steps: v.array(step),
});

const baselineLines = v.array(record({ line: whole, name: text, command: optional(text) }));

const shard = v.pipe(
  record({ index: whole, count: v.pipe(whole, v.maxValue(999_999)) }),
  v.check(({ index, count }) => index >= 1 && index <= count, "index must be from 1 to count"),
);

/** Without the summary, which is derived again and not believed. */
const run = record({
  schema: v.literal(1),
  kind: v.picklist(["run", "validate"]),
  suite: record({ version: text, digest: text }),
  target: record({ name: text, version: text, product: optional(text) }),
  dialect: v.picklist(["hg", "cram"]),
  date: v.pipe(
    text,
    v.check((date) => !Number.isNaN(Date.parse(date)), "expected an ISO 8601 date"),
  ),
  seconds: amount,
  command: text,
  selection: record({
    paths: texts,
    only: texts,
    level,
    shard: v.nullable(shard),
    totalCases: whole,
    narrowed: v.boolean(),
  }),
  interrupted: v.boolean(),
  repeat: optional(whole),
  baseline: optional(record({ path: text, stale: baselineLines, unmatched: baselineLines })),
  warnings: texts,
  requirements: v.array(record({ id: text, area: text, level, text, source: text })),
  cases: v.array(testCase),
}) satisfies v.GenericSchema<unknown, Omit<RunResult, "summary">>;

/** Of a drift, the changes are derived again too. */
export const SAVED = v.variant("kind", [
  run,
  record({ kind: v.literal("matrix"), results: v.pipe(v.array(run), v.minLength(1)) }),
  record({
    kind: v.literal("drift"),
    command: text,
    only: texts,
    level,
    results: v.strictTuple([run, run]),
  }),
]);
