/** Runs the suite several times, under CPU load, and names the steps whose verdict varies. */
import { parseArgs } from "node:util";
import { causeOf, InputError, TargetError } from "../harness/errors.ts";
import type { RunResult } from "../harness/result.ts";
import { run } from "../harness/run.ts";
import { isFailure } from "../harness/verdict.ts";
import { plain } from "../reports/paint.ts";
import { renderCase } from "../reports/terminal.ts";
import { resolveTarget } from "../runners/resolve.ts";

/** The verdicts that each case and step got, in the order of the runs. */
class VerdictHistory {
  readonly #verdicts = new Map<string, string[]>();
  #runs = 0;

  add({ cases }: Pick<RunResult, "cases">): void {
    for (const { path, variant, status, steps } of cases) {
      const name = variant === null ? path : `${path}#${variant}`;
      this.#note(name, status);
      for (const step of steps) this.#note(`${name}:${step.line}`, step.status);
    }
    this.#runs++;
  }

  /** A line such as `a.t:3: 19 pass, 1 fail` for each case and step that varied. */
  unsteady(): string[] {
    return [...this.#verdicts].flatMap(([name, seen]) => {
      const all = [...seen, ...new Array<string>(this.#runs - seen.length).fill("absent")];
      const groups = [...Map.groupBy(all, (status) => status)];
      const counts = groups.map(([status, { length }]) => `${length} ${status}`);
      return groups.length > 1 ? [`${name}: ${counts.join(", ")}`] : [];
    });
  }

  #note(name: string, status: string): void {
    this.#verdicts.set(name, [...this.#verdicts.get(name) ?? [], status]);
  }
}

/** Threads, not processes, so that none can outlive this program. */
function keepBusy(threads: number): Disposable {
  const workers = Array.from(
    { length: threads },
    () => new Worker("data:text/javascript,for(;;);", { type: "module" }),
  );
  return { [Symbol.dispose]: () => workers.forEach((worker) => worker.terminate()) };
}

function count(name: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InputError(`--${name} takes a whole number from ${least} up, not "${text}"`);
}

async function main(): Promise<boolean> {
  const processors = String(navigator.hardwareConcurrency);
  const { values, positionals: paths } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "20" },
      load: { type: "string", default: processors },
      jobs: { type: "string", default: processors },
      target: { type: "string", default: "reference" },
    },
  });
  const runs = count("runs", values.runs, 2), jobs = count("jobs", values.jobs, 1);
  using _load = keepBusy(count("load", values.load, 0));
  const interruption = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    Deno.addSignalListener(name, () => interruption.abort());
  }
  const history = new VerdictHistory();
  let passed = 0;
  for (let index = 1; index <= runs; index++) {
    const target = resolveTarget(values.target);
    const result = await run({ paths, target, jobs, signal: interruption.signal });
    if (result.interrupted) throw new InputError(`interrupted in run ${index}`);
    history.add(result);
    if (result.summary.verdict === "pass") passed++;
    for (const one of result.cases.filter(({ status }) => isFailure(status))) {
      console.log(renderCase(one, plain).trimEnd());
    }
    const steps = result.cases.flatMap((one) => one.steps).length;
    console.log(
      `run ${index}: ${result.summary.verdict}, ${result.cases.length} cases, ${steps} steps, ` +
        `${result.seconds.toFixed(0)} s, load average ${Deno.loadavg()[0].toFixed(1)}`,
    );
  }
  const unsteady = history.unsteady();
  for (const line of unsteady) console.log(line);
  console.log(`${passed} of ${runs} runs passed; ${unsteady.length} verdicts varied`);
  return passed === runs && unsteady.length === 0;
}

if (import.meta.main) {
  try {
    Deno.exit(await main() ? 0 : 1);
  } catch (error) {
    console.error(`steadiness: ${causeOf(error)}`);
    Deno.exit(error instanceof TargetError ? 3 : 2);
  }
}
