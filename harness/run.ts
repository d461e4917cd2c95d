import { Buffer } from "node:buffer";
import { type Catalogue, loadCatalogue } from "./catalogue.ts";
import { type CaseFile, discover, suiteSize } from "./discover.ts";
import { InputError } from "./errors.ts";
import { runFiles } from "./execute/schedule.ts";
import { withSession } from "./execute/session.ts";
import type { RunResult, Selection } from "./result.ts";
import type { RunOptions } from "./run_options.ts";
import { selectNamed, selectOnly, selectShard } from "./select.ts";
import { isInside, SERVER_CASES, SUITE_ROOT, SUITE_VERSION } from "./suite.ts";
import { summarized } from "./verdict.ts";

/**
 * Replays transcripts against a target. Throws `InputError` for what cannot be read, and
 * `TargetError` if the target cannot start; everything else is in the result.
 */
export async function run(options: RunOptions = {}): Promise<RunResult> {
  checkOptions(options);
  const date = new Date();
  const { paths = [], only = [], dialect = "hg", indent = 2, shard, repeat = 1 } = options;
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const found = discover(paths.length > 0 ? paths : [SUITE_ROOT], { dialect, indent }, warn);
  const catalogue: Catalogue = await loadCatalogue(found, warn);
  const selected = selectNamed(selectOnly(found, only, catalogue), options.files);
  const files = shard ? selectShard(selected, shard, options.recordedSeconds) : selected;
  const jobs = Math.min(options.jobs ?? navigator.hardwareConcurrency, countCases(files));
  const digest = await digestOf(selected);

  const { target, cases } = await withSession(options, jobs, async (session) => {
    const target = session.target.info;
    if (options.update && target.product === "hgref" && files.some(({ builtIn }) => builtIn)) {
      throw new InputError(
        "the built-in cases are recorded from real Mercurial, not from hgref; add --target hg",
      );
    }
    warnings.push(...session.target.warnings ?? []);
    options.onStart?.({ target, cases: countCases(files) });
    const context = { ...session, target, catalogue, keep: options.keep ?? false };
    const round = (options: RunOptions) => runFiles(files, jobs, context, options);
    if (repeat === 1) return { target, cases: await round(options) };
    const { runRepeatedly } = await import("./repeat.ts");
    return { target, cases: await runRepeatedly(round, repeat, options) };
  });

  const selection: Selection = {
    paths,
    only,
    level: options.level ?? "may",
    shard: shard ?? null,
    totalCases: countCases(selected),
    narrowed: only.length > 0 || selected.length < found.length ||
      paths.length > 0 && leavesOutBuiltIn(found),
  };
  return summarized({
    schema: 1,
    kind: options.kind ?? "run",
    suite: { version: SUITE_VERSION, digest },
    target,
    dialect,
    date: date.toISOString(),
    seconds: (Date.now() - date.getTime()) / 1000,
    command: options.command ?? "hgconform run",
    selection,
    interrupted: options.signal?.aborted ?? false,
    ...repeat > 1 && { repeat },
    warnings,
    requirements: [...catalogue.values()],
    cases,
  });
}

function checkOptions(options: RunOptions): void {
  const { jobs = 1, indent = 2, timeoutSeconds = 1, repeat = 1, shard } = options;
  if (repeat > 1 && options.update) throw new InputError("a repeated run cannot update its cases");
  for (const [name, value] of Object.entries({ jobs, indent, repeat, ...shard })) {
    if (!Number.isInteger(value) || value < 1) {
      throw new InputError(`${name} must be a whole number above 0, not ${value}`);
    }
  }
  if (!(timeoutSeconds > 0)) throw new InputError("the timeout must be above 0");
  if (shard && shard.index > shard.count) {
    throw new InputError(`there is no shard ${shard.index} of ${shard.count}`);
  }
}

function countCases(files: readonly CaseFile[]): number {
  return files.reduce((sum, { variants }) => sum + variants.length, 0);
}

function leavesOutBuiltIn(files: readonly CaseFile[]): boolean {
  const builtIn = files.filter((file) => file.builtIn);
  const plain = builtIn.filter(({ path }) => !isInside(path, SERVER_CASES));
  if (plain.length > 0) return plain.length < suiteSize(false);
  return builtIn.length > 0 && builtIn.length < suiteSize(true);
}

async function digestOf(files: readonly CaseFile[]): Promise<string> {
  const parts = files.flatMap(({ bytes }) => [Buffer.from(`${bytes.length}\n`), bytes]);
  return Buffer.from(await crypto.subtle.digest("SHA-256", Buffer.concat(parts))).toString("hex");
}
