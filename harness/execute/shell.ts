import { type Bytes, fromArray } from "../bytes.ts";
import { Capture, type Segment } from "./capture.ts";
import { kill } from "./processes.ts";

export interface ShellJob {
  /** The shell, its options and the script's path. */
  readonly argv: readonly string[];
  /** The setsid program, if there is one. Deno's own way forks this process, which is slower. */
  readonly setsid: string | undefined;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  readonly marker: Bytes;
  readonly steps: number;
  /** For each step. */
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
}

export type Ending =
  | { readonly kind: "exit"; readonly code: number; readonly signal: string | null }
  | { readonly kind: "overflow"; readonly limit: string }
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "interrupt" }
  | { readonly kind: "disorder" };

export interface ShellOutcome {
  /** In ascending order of steps. */
  readonly segments: readonly Segment[];
  /** What followed the last of them. */
  readonly rest: Bytes;
  readonly restSeconds: number;
  readonly ending: Ending;
  /** Some process outside the group still had the output open. */
  readonly pipeHeld: boolean;
}

/** How long to wait for the pipe to close, when a daemon may be holding it open. */
const DRAIN_MILLISECONDS = 1000;
/** Timers run before reads, so a wait ends with this pause, in which pending output is read. */
const LAST_LOOK_MILLISECONDS = 20;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Runs a script in a session of its own, with no standard input, and kills what is left of it. */
export async function runShell(job: ShellJob): Promise<ShellOutcome> {
  const [program, ...args] = job.setsid ? [job.setsid, ...job.argv] : job.argv;
  const child = new Deno.Command(program, {
    args,
    cwd: job.cwd,
    env: job.env,
    clearEnv: true,
    stdin: "null",
    stdout: "piped",
    stderr: "null",
    detached: !job.setsid,
  }).spawn();
  const capture = new Capture(job.marker);
  let ending: Ending | undefined;
  let running = true;
  const stop = (why: Ending): void => {
    ending ??= why;
    kill(-child.pid);
    // The group does not exist until setsid has run.
    if (running) kill(child.pid);
  };

  const interrupt = (): void => stop({ kind: "interrupt" });
  job.signal?.addEventListener("abort", interrupt);
  if (job.signal?.aborted) interrupt();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const watch = (wasDue: boolean): void => {
    const left = capture.stepStart + job.timeoutSeconds * 1000 - performance.now();
    if (left <= 0 && wasDue) return stop({ kind: "timeout", seconds: job.timeoutSeconds });
    timer = setTimeout(
      watch,
      Math.min(Math.max(left, LAST_LOOK_MILLISECONDS), LONGEST_TIMER),
      left <= 0,
    );
  };
  watch(false);

  const reader = child.stdout.getReader();
  const complete = Promise.withResolvers<void>();
  let ordered = 0;
  const reading = (async () => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      capture.add(fromArray(next.value));
      const { segments, overflow } = capture;
      while (segments[ordered]?.step > (segments[ordered - 1]?.step ?? -1)) ordered++;
      if (ordered < segments.length) return stop({ kind: "disorder" });
      if (overflow) return stop({ kind: "overflow", limit: overflow });
      if (segments.at(-1)?.step === job.steps - 1) complete.resolve();
    }
  })();

  const { code, signal } = await child.status;
  running = false;
  clearTimeout(timer);
  job.signal?.removeEventListener("abort", interrupt);
  kill(-child.pid);
  const restEnd = performance.now();
  await atMost(DRAIN_MILLISECONDS, Promise.race([reading, complete.promise]));
  const closed = await atMost(LAST_LOOK_MILLISECONDS, reading);
  await reader.cancel();
  await reading;
  return {
    segments: capture.segments.slice(0, ordered),
    rest: capture.segments[ordered]?.output ?? capture.rest,
    restSeconds: Math.max(restEnd - capture.stepStart, 0) / 1000,
    ending: ending ?? { kind: "exit", code, signal },
    pipeHeld: !closed,
  };
}

/** Whether `work` ended in time. */
function atMost(milliseconds: number, work: Promise<void>): Promise<boolean> {
  const late = Promise.withResolvers<boolean>();
  const timer = setTimeout(late.resolve, milliseconds, false);
  return Promise.race([work.then(() => true), late.promise]).finally(() => clearTimeout(timer));
}
