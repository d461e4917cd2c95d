import { type Bytes, fromArray } from "../bytes.ts";
import { Capture, type Segment } from "./capture.ts";
import { kill } from "./processes.ts";

export interface ShellJob {
  /** The shell, its options and the script's path. */
  readonly argv: readonly string[];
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
}

/** How long to wait for the pipe to close, when a daemon may be holding it open. */
const DRAIN_MILLISECONDS = 1000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Runs a script in a session of its own, with no standard input, and kills what is left of it. */
export async function runShell(job: ShellJob): Promise<ShellOutcome> {
  const child = new Deno.Command(job.argv[0], {
    args: job.argv.slice(1),
    cwd: job.cwd,
    env: job.env,
    clearEnv: true,
    stdin: "null",
    stdout: "piped",
    stderr: "null",
    detached: true,
  }).spawn();
  const capture = new Capture(job.marker);
  let ending: Ending | undefined;
  const stop = (why: Ending): void => {
    ending ??= why;
    kill(-child.pid);
  };

  const interrupt = (): void => stop({ kind: "interrupt" });
  job.signal?.addEventListener("abort", interrupt);
  if (job.signal?.aborted) interrupt();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // The short second look lets markers be read that arrived while this process was busy.
  const watch = (wasDue: boolean): void => {
    const left = capture.stepStart + job.timeoutSeconds * 1000 - performance.now();
    if (left <= 0 && wasDue) return stop({ kind: "timeout", seconds: job.timeoutSeconds });
    timer = setTimeout(watch, Math.min(Math.max(left, 20), LONGEST_TIMER), left <= 0);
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
  clearTimeout(timer);
  job.signal?.removeEventListener("abort", interrupt);
  kill(-child.pid);
  const restEnd = performance.now();
  timer = setTimeout(() => timer = setTimeout(complete.resolve, 20), DRAIN_MILLISECONDS);
  await Promise.race([reading, complete.promise]);
  clearTimeout(timer);
  await reader.cancel();
  await reading;
  return {
    segments: capture.segments.slice(0, ordered),
    rest: capture.segments[ordered]?.output ?? capture.rest,
    restSeconds: Math.max(restEnd - capture.stepStart, 0) / 1000,
    ending: ending ?? { kind: "exit", code, signal },
  };
}
