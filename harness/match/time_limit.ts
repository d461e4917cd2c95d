/** Thrown by `withinTime`. */
export class OutOfTime extends Error {}

let run: ((work: () => unknown, milliseconds: number) => unknown) | undefined;

/**
 * Runs synchronous work, and stops it at the limit. A backtracking regular expression never
 * yields to a timer; only a script run through node:vm can be ended from outside.
 */
export function withinTime<T>(seconds: number, work: () => T): T {
  if (!run) {
    const vm = process.getBuiltinModule("node:vm");
    const context = vm.createContext({});
    const script = new vm.Script("work()");
    run = (work, timeout) => {
      context.work = work;
      return script.runInContext(context, { timeout });
    };
  }
  try {
    return run(work, Math.ceil(seconds * 1000)) as T;
  } catch (error) {
    if (/timed out/.test(String(error))) throw new OutOfTime();
    throw error;
  }
}
