/** Generated .t files, and a timed run of the harness over them. */
import { join } from "node:path";
import { expect, HGCONFORM, type Timed, timed } from "./measure.ts";
import type { Bench } from "./row.ts";

export function echoTranscript(steps: number): string {
  return Array.from({ length: steps }, (_, n) => `  $ echo step ${n}\n  step ${n}\n`).join("");
}

/** Makes a folder with `count` copies of a transcript, and returns its path. */
export function writeTranscripts(bench: Bench, name: string, count: number, text: string): string {
  const folder = join(bench.folder, name);
  Deno.mkdirSync(folder);
  for (let n = 0; n < count; n++) Deno.writeTextFileSync(join(folder, `test-${n}.t`), text);
  return folder;
}

/** Runs a folder. With `failure`, the run has to fail and to print that. */
export async function timeHarness(bench: Bench, folder: string, failure?: RegExp): Promise<Timed> {
  const argv = [HGCONFORM, "run", `--jobs=${bench.jobs}`, "."];
  const run = await timed(bench, argv, { cwd: folder, codes: [failure ? 1 : 0] });
  expect(failure?.test(run.output) ?? true, `the run did not print ${failure}`);
  return run;
}
