/** Commands on a long history: hgref beside real Mercurial, and beside itself on a tenth. */
import { join } from "node:path";
import { LINEAR } from "./growth.ts";
import { writeHistoryBundle } from "./history_bundle.ts";
import { alternate, expect, HGREF, timed, type Usage } from "./measure.ts";
import { findMercurial } from "./mercurial.ts";
import type { Bench, Row } from "./row.ts";

const USUAL_CHANGESETS = 20_000;
const TEMPLATE = "{rev}:{node|short} {branch} {author|user} {date|isodate} {desc|firstline}\n";
const OLD_FORMAT = ["usegeneraldelta", "sparse-revlog"]
  .flatMap((name) => ["--config", `format.${name}=no`]);

/** One program on one history. Repositories that it only reads are written by `writer`. */
interface Side {
  readonly bench: Bench;
  readonly program: string;
  readonly writer: string;
  readonly changesets: number;
}

const tips = new Map<string, string>();
const stocked = new Set<string>();
/** The first log of each history, which every other has to equal. */
const logs = new Map<number, string>();

function bundleOf({ bench, changesets }: Side): string {
  const path = join(bench.shared, `${changesets}.hg`);
  if (!tips.has(path)) tips.set(path, writeHistoryBundle(path, changesets));
  return path;
}

function stockPath({ bench, writer, changesets }: Side, format: readonly string[] = []): string {
  return join(
    bench.shared,
    [changesets, writer === HGREF ? "hgref" : "hg", format.length].join("-"),
  );
}

async function stockedRepository(side: Side, format: readonly string[] = []): Promise<string> {
  const { bench, writer } = side;
  const path = stockPath(side, format);
  if (!stocked.has(path)) {
    await timed(bench, [writer, "init", ...format, path]);
    await timed(bench, [writer, "-R", path, "unbundle", bundleOf(side)]);
    stocked.add(path);
  }
  return path;
}

/** Gives `write` a free path, and checks that it left the whole history there. */
async function producing(
  side: Side,
  write: (path: string) => Promise<Usage>,
  keepAs?: string,
): Promise<Usage> {
  const path = keepAs ?? join(side.bench.folder, "written");
  const usage = await write(path);
  const { output } = await timed(side.bench, [side.writer, "-R", path, "tip", "-T{rev} {node}"]);
  const tip = `${side.changesets - 1} ${tips.get(bundleOf(side))}`;
  expect(output === tip, `${side.program} left the tip ${output}, not ${tip}`);
  if (keepAs) stocked.add(keepAs);
  else Deno.removeSync(path, { recursive: true });
  return usage;
}

function unbundle(side: Side): Promise<Usage> {
  const isStock = side.program === side.writer && !stocked.has(stockPath(side));
  return producing(side, async (path) => {
    await timed(side.bench, [side.program, "init", path]);
    return await timed(side.bench, [side.program, "-R", path, "unbundle", bundleOf(side)]);
  }, isStock ? stockPath(side) : undefined);
}

/** The program is both client and server; the memory is that of the larger of the two. */
async function clone(side: Side): Promise<Usage> {
  const { bench, program } = side;
  const pidFile = join(bench.folder, "server.pid");
  const { output } = await timed(bench, [
    ...[program, "-R", await stockedRepository(side), "serve", "--daemon", "--print-url"],
    ...["--address=127.0.0.1", "--port=0", `--pid-file=${pidFile}`],
  ]);
  const pid = Number(Deno.readTextFileSync(pidFile));
  const stop = (): void => Deno.kill(pid, "SIGKILL");
  addEventListener("unload", stop);
  try {
    const url = `http://127.0.0.1:${/:(\d+)\//.exec(output)![1]}/`;
    const client = await producing(side, (path) => timed(bench, [program, "clone", url, path]));
    const status = Deno.readTextFileSync(`/proc/${pid}/status`);
    const server = Number(/^VmHWM:\s*(\d+)/m.exec(status)![1]) * 1024 / 1e6;
    return { ...client, megabytes: Math.max(client.megabytes, server) };
  } finally {
    removeEventListener("unload", stop);
    stop();
  }
}

async function verify(side: Side): Promise<Usage> {
  const run = await timed(side.bench, [
    side.program,
    "-R",
    await stockedRepository(side),
    "verify",
  ]);
  expect(run.output.includes(`checked ${side.changesets} changesets`), `verify said ${run.output}`);
  return run;
}

async function log(side: Side): Promise<Usage> {
  const { bench, program, changesets } = side;
  const run = await timed(bench, [
    program,
    "-R",
    await stockedRepository(side),
    "log",
    "-T",
    TEMPLATE,
  ]);
  if (!logs.has(changesets)) logs.set(changesets, run.output);
  expect(run.output.split("\n").length === changesets + 1, "the log is not complete");
  expect(run.output === logs.get(changesets), "the two logs differ");
  return run;
}

function upgrade(side: Side): Promise<Usage> {
  const { bench, program } = side;
  return producing(side, async (path) => {
    await timed(bench, ["cp", "-a", await stockedRepository(side, OLD_FORMAT), path]);
    const run = await timed(bench, [program, "-R", path, "debugupgraderepo", "--run"]);
    const { output } = await timed(bench, [side.writer, "-R", path, "debugrequires"]);
    expect(output.includes("sparserevlog"), `${program} did not upgrade the repository`);
    return run;
  });
}

const OPERATIONS = [
  { name: "unbundle", work: "unbundle", run: unbundle },
  { name: "clone", work: "clone over HTTP", run: clone },
  { name: "verify", work: "verify", run: verify },
  { name: "log", work: "templated log", run: log },
  { name: "upgrade", work: "upgrade", run: upgrade },
] as const;

function label(work: string, changesets: number): string {
  return `${work}, ${changesets.toLocaleString("en")} changesets`;
}

export const HISTORY_ROWS: readonly Row[] = OPERATIONS.map(({ name, work, run }) => ({
  name: `history-${name}`,
  runs: 3,
  async measure(bench) {
    const { hg } = await findMercurial(bench);
    const changesets = bench.sized(USUAL_CHANGESETS);
    const [ours, usage] = await alternate(
      bench.runs,
      [HGREF, hg].map((program) => () => run({ bench, program, writer: hg, changesets })),
    );
    const beside = { name: "hg", usage };
    return [{ work: label(work, changesets), ours, beside, goal: { time: 1, memory: 2 } }];
  },
}));

export const HISTORY_GROWTH_ROWS: readonly Row[] = OPERATIONS.map(({ name, work, run }) => ({
  name: `growth-history-${name}`,
  runs: 1,
  async measure(bench) {
    const tenth = bench.sized(USUAL_CHANGESETS);
    const [ours, usage] = await alternate(
      bench.runs,
      [tenth * 10, tenth].map((changesets) => () =>
        run({ bench, program: HGREF, writer: HGREF, changesets })
      ),
    );
    const beside = { name: "a tenth", usage };
    return [{ work: label(work, tenth * 10), ours, beside, goal: LINEAR }];
  },
}));
