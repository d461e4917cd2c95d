import type { Bytes } from "../bytes.ts";
import { Capture, type Segment } from "./capture.ts";
import type { Launch, Leader, StartLeader } from "./leader.ts";

/** `argv` is the shell, its options and the script's path. */
export interface ShellJob extends Launch {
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
export async function runShell(job: ShellJob, start: StartLeader): Promise<ShellOutcome> {
  const capture = new Capture(job.marker);
  const complete = Promise.withResolvers<void>();
  let ending: Ending | undefined;
  let ordered = 0;
  const stop = (shell: Leader, why: Ending): void => {
    ending ??= why;
    shell.kill();
  };
  const shell = await start(job, (chunk, shell) => {
    const { segments } = capture;
    if (ordered < segments.length || capture.overflow) return;
    capture.add(chunk);
    while (segments[ordered]?.step > (segments[ordered - 1]?.step ?? -1)) ordered++;
    if (ordered < segments.length) stop(shell, { kind: "disorder" });
    else if (capture.overflow) stop(shell, { kind: "overflow", limit: capture.overflow });
    else if (segments.at(-1)?.step === job.steps - 1) complete.resolve();
  });

  const interrupt = (): void => stop(shell, { kind: "interrupt" });
  job.signal?.addEventListener("abort", interrupt);
  if (job.signal?.aborted) interrupt();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const watch = (wasDue: boolean): void => {
    const left = capture.stepStart + job.timeoutSeconds * 1000 - performance.now();
    if (left <= 0 && wasDue) return stop(shell, { kind: "timeout", seconds: job.timeoutSeconds });
    timer = setTimeout(
      watch,
      Math.min(Math.max(left, LAST_LOOK_MILLISECONDS), LONGEST_TIMER),
      left <= 0,
    );
  };
  watch(false);

  const { code, signal } = await shell.exit.finally(() => {
    clearTimeout(timer);
    job.signal?.removeEventListener("abort", interrupt);
  });
  const restEnd = performance.now();
  if (!shell.isDrained) {
    await atMost(DRAIN_MILLISECONDS, Promise.race([shell.drained, complete.promise]));
    await atMost(LAST_LOOK_MILLISECONDS, shell.drained);
  }
  const pipeHeld = !shell.isDrained;
  shell.stopReading();
  await shell.drained;
  return {
    segments: capture.segments.slice(0, ordered),
    rest: capture.segments[ordered]?.output ?? capture.rest,
    restSeconds: Math.max(restEnd - capture.stepStart, 0) / 1000,
    ending: ending ?? { kind: "exit", code, signal },
    pipeHeld,
  };
}

function atMost(milliseconds: number, work: Promise<void>): Promise<void> {
  const late = Promise.withResolvers<void>();
  const timer = setTimeout(late.resolve, milliseconds);
  return Promise.race([work, late.promise]).finally(() => clearTimeout(timer));
}
