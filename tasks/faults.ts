/** Plants one-line faults in copies of hgref, and counts those that a case catches. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { parse as parseToml } from "smol-toml";
import { causeOf, InputError } from "../harness/errors.ts";
import { run } from "../harness/run.ts";
import { INSTALL_ROOT } from "../harness/suite.ts";
import type { Target } from "../harness/target.ts";
import { chooseFaults, type Fault, faultId, plant, possibleFaults } from "./strength/faults.ts";
import { measureReach } from "./strength/reach.ts";
import { ReferenceCopy } from "./strength/reference_copy.ts";

const STEP_SECONDS = 45;

/** Why each listed fault changes no behaviour, by its id. */
const HARMLESS = parseToml(
  Deno.readTextFileSync(join(import.meta.dirname!, "strength", "harmless.toml")),
);

/** The first of the cases that does not pass. */
async function firstCatch(target: Target, cases: readonly string[]): Promise<string | undefined> {
  const stop = new AbortController();
  let caught: string | undefined;
  await run({
    target,
    paths: cases.map((path) => join(INSTALL_ROOT, path)),
    timeoutSeconds: STEP_SECONDS,
    signal: stop.signal,
    onCase({ path, status }) {
      if (status === "pass") return;
      caught ??= `${path} (${status})`;
      stop.abort();
    },
  });
  return caught;
}

async function tryFault(
  copy: ReferenceCopy,
  fault: Fault,
  cases: readonly string[],
): Promise<string | undefined> {
  if (cases.length === 0) return undefined;
  const source = copy.read(fault.path);
  copy.write(fault.path, plant(fault, source));
  try {
    return await firstCatch(await copy.build(), cases);
  } finally {
    copy.write(fault.path, source);
  }
}

/** With `ids`, only those faults are planted, whatever the seed. */
async function plantFaults(count: number, seed: number, ids: readonly string[]): Promise<void> {
  const { sources, result } = await measureReach([]);
  const broken = result.cases.find(({ status }) => status !== "pass");
  if (broken) throw new InputError(`${broken.path} does not pass even without a fault`);
  const reach = new Map(sources.map((source) => [source.path, source]));
  const possible = sources.flatMap(({ path, text }) => possibleFaults(path, text));
  const chosen = ids.length === 0
    ? chooseFaults(possible, count, seed)
    : possible.filter((fault) => ids.includes(faultId(fault)));
  for (const id of new Set(ids).difference(new Set(chosen.map(faultId)))) {
    console.log(`no line has the fault ${id} any more`);
  }
  using copy = new ReferenceCopy();
  const tally = { caught: 0, missed: 0, harmless: 0 };
  for (const fault of chosen) {
    const { path, line, before, after, offset } = fault;
    const id = faultId(fault);
    const caught = await tryFault(copy, fault, reach.get(path)!.dependents(offset));
    const outcome = caught ? "caught" : id in HARMLESS ? "harmless" : "missed";
    tally[outcome]++;
    console.log(`${outcome.padEnd(8)} ${id} ${path}:${line} ${caught ?? HARMLESS[id] ?? ""}`);
    if (outcome === "missed") console.log(`  - ${before.trim()}\n  + ${after.trim()}`);
  }
  const { caught, missed, harmless } = tally;
  console.log(
    `${chosen.length} of ${possible.length} possible faults: ${harmless} harmless, ` +
      `${caught} caught, ${missed} missed; ${(100 * caught / (caught + missed)).toFixed(1)}%`,
  );
}

try {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      count: { type: "string", default: "60" },
      seed: { type: "string", default: "1" },
    },
  });
  if (![values.count, values.seed].every((word) => /^[1-9]\d*$/.test(word))) {
    throw new InputError("--count and --seed take whole numbers above 0");
  }
  await plantFaults(Number(values.count), Number(values.seed), positionals);
} catch (error) {
  console.error(`faults: ${causeOf(error)}`);
  Deno.exit(2);
}
