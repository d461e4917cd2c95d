/** `deno task bench`: measures the rows, and prints one table. Exits with 1 if a target is missed. */
import { cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { causeOf, InputError } from "../harness/errors.ts";
import { makeTemporaryFolder } from "../harness/execute/workspace.ts";
import { bundleParts } from "./bundle_parts.ts";
import { coldLog } from "./cold_log.ts";
import { echoSteps } from "./echo_steps.ts";
import { GROWTH_ROWS } from "./growth.ts";
import { HISTORY_GROWTH_ROWS, HISTORY_ROWS } from "./large_history.ts";
import { BenchFailure } from "./measure.ts";
import type { Bench, Figure, Row } from "./row.ts";
import { holds, renderLine, renderTable } from "./table.ts";
import { upstreamFiles } from "./upstream_files.ts";
import { validation } from "./validate.ts";

const ROWS: readonly Row[] = [
  echoSteps,
  coldLog,
  bundleParts,
  ...HISTORY_ROWS,
  validation,
  upstreamFiles,
  ...GROWTH_ROWS,
  ...HISTORY_GROWTH_ROWS,
];

const USAGE = `usage: deno task bench [ROW]... [--upstream TESTS-FOLDER] [--runs [ROW=]N]...
                       [--jobs N] [--scale FACTOR] [--cpu]
rows: ${ROWS.map(({ name }) => name).join(", ")}`;

/** A name also stands for the rows that continue it after a dash, as `growth` does. */
function rowsNamed(name: string): Row[] {
  const rows = ROWS.filter((row) => row.name === name || row.name.startsWith(`${name}-`));
  if (rows.length === 0) throw new InputError(`there is no row ${name}\n${USAGE}`);
  return rows;
}

function positive(option: string, text: string, whole = true): number {
  const value = Number(text);
  if (value > 0 && (whole ? Number.isInteger(value) : Number.isFinite(value))) return value;
  throw new InputError(`--${option} needs a ${whole ? "whole " : ""}number above 0, not "${text}"`);
}

/** A later setting overrides an earlier one. */
function readRuns(settings: readonly string[]): Map<Row, number> {
  return new Map(settings.flatMap((setting) => {
    const equals = setting.indexOf("=");
    const runs = positive("runs", setting.slice(equals + 1));
    const rows = equals < 0 ? ROWS : rowsNamed(setting.slice(0, equals));
    return rows.map((row) => [row, runs] as const);
  }));
}

/** No setting of the user's reaches a measured program, but Deno keeps its cache. */
function environment(home: string): Record<string, string> {
  const { PATH = "", HOME, DENO_DIR, XDG_CACHE_HOME } = Deno.env.toObject();
  return {
    PATH,
    HOME: home,
    TMPDIR: home,
    DENO_DIR: DENO_DIR ?? join(XDG_CACHE_HOME ?? `${HOME}/.cache`, "deno"),
    HGRCPATH: "",
    HGUSER: "bench",
    LC_ALL: "C",
    PYTHONDONTWRITEBYTECODE: "1",
  };
}

async function measureRow(row: Row, bench: Bench): Promise<Figure[] | undefined> {
  Deno.mkdirSync(bench.folder);
  try {
    return await row.measure(bench);
  } catch (error) {
    if (!(error instanceof BenchFailure || error instanceof InputError)) throw error;
    console.error(`bench: ${row.name} was not measured: ${error.message}`);
    return undefined;
  } finally {
    Deno.removeSync(bench.folder, { recursive: true });
  }
}

async function main(shared: string): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      upstream: { type: "string" },
      runs: { type: "string", multiple: true, default: [] },
      jobs: { type: "string", default: String(navigator.hardwareConcurrency) },
      scale: { type: "string", default: "1" },
      cpu: { type: "boolean", default: false },
      help: { type: "boolean" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const runs = readRuns(values.runs);
  const scale = positive("scale", values.scale, false);
  const settings = {
    shared,
    env: environment(shared),
    jobs: positive("jobs", values.jobs),
    scale,
    upstream: values.upstream && resolve(Deno.env.get("INIT_CWD") ?? "", values.upstream),
    sized: (usual: number) => Math.max(Math.round(usual * scale), 1),
  };
  const named = new Set(positionals.flatMap(rowsNamed));
  const figures: Figure[] = [];
  let complete = true;
  for (const row of named.size > 0 ? named : ROWS) {
    if (row === upstreamFiles && named.size === 0 && !values.upstream) {
      console.error(`bench: ${row.name} is left out; it needs --upstream`);
      continue;
    }
    const start = performance.now();
    const folder = join(shared, row.name);
    const found = await measureRow(row, { ...settings, folder, runs: runs.get(row) ?? row.runs });
    console.error(`bench: ${row.name} took ${((performance.now() - start) / 1000).toFixed(0)} s`);
    for (const figure of found ?? []) console.error(renderLine(figure, values.cpu));
    complete &&= found !== undefined;
    figures.push(...found ?? []);
  }
  console.log(
    `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
      `Deno ${Deno.version.deno}, ${settings.jobs} jobs, scale ${scale}\n`,
  );
  console.log(renderTable(figures, values.cpu));
  return complete && figures.every(holds);
}

Deno.addSignalListener("SIGINT", () => Deno.exit(130));
try {
  const shared = makeTemporaryFolder("hgbench-");
  addEventListener("unload", () => Deno.removeSync(shared, { recursive: true }));
  Deno.exit(await main(shared) ? 0 : 1);
} catch (error) {
  console.error(`bench: ${causeOf(error)}`);
  Deno.exit(2);
}
