/** Puts the shards of a run together again, and the runs of several targets side by side. */
import { InputError } from "../errors.ts";
import type { CaseResult, Matrix, RunResult } from "../result.ts";
import { caseName, summarized } from "../verdict.ts";

interface Part {
  /** What errors call it. */
  readonly name: string;
  readonly result: RunResult;
}

const MAX_LISTED = 10;

/**
 * One result if all are of one target, else a matrix. Throws `InputError` for duplicates, gaps
 * and mixed suite versions; `names` are what it calls the results.
 */
export function merge(
  results: readonly RunResult[],
  names: readonly string[] = [],
): RunResult | Matrix {
  if (results.length === 0) throw new InputError("there is no result to merge");
  const parts = results.map((result, at) => ({ result, name: names[at] ?? `result ${at + 1}` }));
  demandSame(parts, "suite versions", ({ suite }) => suite.version);
  const groups = Map.groupBy(parts, ({ result }) => targetOf(result));
  const merged = [...groups.values()].map((group) => mergeShards(group, groups.size > 1));
  return merged.length === 1 ? merged[0] : { schema: 1, kind: "matrix", results: merged };
}

function targetOf({ target }: RunResult): string {
  return `${target.name} ${target.version}`;
}

function demandSame(
  parts: readonly Part[],
  what: string,
  key: (result: RunResult) => string,
): void {
  const [first] = parts;
  const other = parts.find(({ result }) => key(result) !== key(first.result));
  if (other === undefined) return;
  throw new InputError(
    `${first.name} and ${other.name} have different ${what}: ` +
      `${key(first.result) || "none"} and ${key(other.result) || "none"}`,
  );
}

function mergeShards(given: readonly Part[], isOneOfMany: boolean): RunResult {
  if (given.length === 1 && !given[0].result.selection.shard) return given[0].result;
  const parts = inShardOrder(given, isOneOfMany);
  demandSame(parts, "--only", ({ selection }) => selection.only.toSorted().join(","));
  demandSame(parts, "--level", ({ selection }) => selection.level);
  demandSame(parts, "--repeat", ({ repeat = 1 }) => String(repeat));
  demandSame(parts, "dialects", ({ dialect }) => dialect);
  demandSame(parts, "baselines", ({ baseline }) => baseline?.path ?? "");
  demandSame(parts, "transcripts", ({ suite }) => `digest ${suite.digest.slice(0, 12)}`);

  const results = parts.map(({ result }) => result), [first] = results;
  const start = Math.min(...results.map(({ date }) => Date.parse(date)));
  const end = Math.max(...results.map(({ date, seconds }) => Date.parse(date) + seconds * 1000));
  const lines = (key: "stale" | "unmatched") =>
    results.flatMap(({ baseline }) => baseline?.[key] ?? []).sort((a, b) => a.line - b.line);
  return summarized({
    ...first,
    date: new Date(start).toISOString(),
    seconds: Math.round(end - start) / 1000,
    command: first.command.replace(
      / '?--(?:shard|times|report)(?:'? |=)(?:'[^']*'|\\'|[^\s'])+'?/g,
      "",
    ),
    selection: { ...first.selection, shard: null },
    interrupted: results.some(({ interrupted }) => interrupted),
    ...first.baseline &&
      { baseline: { ...first.baseline, stale: lines("stale"), unmatched: lines("unmatched") } },
    warnings: [...new Set(results.flatMap(({ warnings }) => warnings))],
    cases: allCases(parts),
  });
}

function inShardOrder(parts: readonly Part[], isOneOfMany: boolean): Part[] {
  const target = targetOf(parts[0].result);
  const shardOf = ({ selection }: RunResult) => selection.shard ?? { index: 1, count: 1 };
  demandSame(parts, "numbers of shards", (result) => String(shardOf(result).count));
  const { count } = shardOf(parts[0].result);
  const byIndex = Map.groupBy(parts, ({ result }) => shardOf(result).index);
  for (const [index, [first, second]] of byIndex) {
    if (second === undefined) continue;
    const what = count > 1 ? `shard ${index}/${count}` : `a run of ${target}; drift compares them`;
    throw new InputError(`${first.name} and ${second.name} are both ${what}`);
  }
  const indexes = Array.from({ length: count }, (_, at) => at + 1);
  const missing = indexes.filter((index) => !byIndex.has(index));
  if (missing.length > 0) {
    const list = missing.slice(0, MAX_LISTED).map((index) => `${index}/${count}`).join(", ");
    throw new InputError(
      `missing shard${missing.length > 1 ? "s" : ""} ${list}` +
        `${missing.length > MAX_LISTED ? ", ..." : ""} of the run in ${parts[0].name}` +
        (isOneOfMany ? `; only results for the target "${target}" belong to it` : ""),
    );
  }
  return indexes.map((index) => byIndex.get(index)![0]);
}

function allCases(parts: readonly Part[]): CaseResult[] {
  const hint = "give every shard the same --times";
  const owners = new Map<string, string>();
  for (const { name, result } of parts) {
    for (const one of result.cases.map(caseName)) {
      const owner = owners.get(one);
      if (owner) throw new InputError(`${owner} and ${name} both have the case ${one}; ${hint}`);
      owners.set(one, name);
    }
  }
  const { totalCases } = parts[0].result.selection;
  if (owners.size !== totalCases) {
    const names = parts.map(({ name }) => name).join(", ");
    throw new InputError(`${names} hold ${owners.size} of the run's ${totalCases} cases; ${hint}`);
  }
  // The order of a walk through the folders, as in a whole run.
  const key = ({ path }: CaseResult): string => path.replaceAll("/", "\0");
  return parts.flatMap(({ result }) => result.cases)
    .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}
