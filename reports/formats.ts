import { resolve } from "node:path";
import { checkWritable, writeAtomically } from "../harness/atomic_write.ts";
import { InputError } from "../harness/errors.ts";
import type { RunResult } from "../harness/result.ts";

export type Renderer = (result: RunResult) => string;

/** One entry for each format. A format's code loads only when it is asked for. */
const FORMATS: ReadonlyMap<string, () => Promise<Renderer>> = new Map<
  string,
  () => Promise<Renderer>
>([
  ["json", async () => (await import("./json.ts")).renderJson],
  ["text", async () => (await import("./terminal.ts")).renderText],
]);

export const FORMAT_NAMES: readonly string[] = [...FORMATS.keys()];

export interface ReportRequest {
  readonly format: string;
  readonly path: string;
}

function loaderOf(format: string): () => Promise<Renderer> {
  const load = FORMATS.get(format);
  if (load) return load;
  throw new InputError(`unknown report format "${format}" (known: ${FORMAT_NAMES.join(", ")})`);
}

/** A result as a document in one of `FORMAT_NAMES`. */
export async function render(format: string, result: RunResult): Promise<string> {
  return (await loaderOf(format)())(result);
}

/** Reads `FORMAT=FILE` words, and refuses now what could not be written after the run. */
export function planReports(words: readonly string[]): ReportRequest[] {
  const taken = new Set<string>();
  return words.map((word) => {
    const [, format, path] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
    if (!path) {
      throw new InputError(`--report takes FORMAT=FILE, like json=out.json, not "${word}"`);
    }
    loaderOf(format);
    if (taken.has(resolve(path))) throw new InputError(`two reports would be written to ${path}`);
    taken.add(resolve(path));
    checkWritable(path);
    return { format, path };
  });
}

/** Writes each report atomically. One that fails does not keep the others from being written. */
export async function writeReports(
  requests: readonly ReportRequest[],
  result: RunResult,
): Promise<void> {
  const failures: string[] = [];
  for (const { format, path } of requests) {
    try {
      writeAtomically(path, await render(format, result));
    } catch (error) {
      // A RangeError: the report is longer than the longest string.
      if (error instanceof RangeError) {
        failures.push(`cannot write ${path}: the report is too large`);
      } else if (error instanceof InputError) failures.push(error.message);
      else throw error;
    }
  }
  if (failures.length > 0) throw new InputError(failures.join("; "));
}
