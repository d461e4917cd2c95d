import { stdout } from "./streams.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Gives `work` a signal that fires on Ctrl-C, on termination, and when nobody reads the output. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  for (const name of SIGNALS) Deno.addSignalListener(name, interrupt);
  try {
    return await work(AbortSignal.any([controller.signal, stdout.signal]));
  } finally {
    for (const name of SIGNALS) Deno.removeSignalListener(name, interrupt);
  }
}
