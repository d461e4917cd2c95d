/** Runs programs under GNU time, in turns, and takes medians. */
import { join } from "node:path";
import { InputError } from "../harness/errors.ts";
import { findProgram } from "../harness/execute/programs.ts";
import { INSTALL_ROOT } from "../harness/suite.ts";
import type { Bench } from "./row.ts";

export const HGREF: string = join(INSTALL_ROOT, "bin", "hgref");
export const HGCONFORM: string = join(INSTALL_ROOT, "bin", "hgconform");

export interface Usage {
  readonly seconds: number;
  /** User and system time of the program and of the children that it waited for. */
  readonly cpuSeconds: number;
  /** The peak resident size of the largest of those processes. */
  readonly megabytes: number;
  readonly runs: number;
}

export interface Timed extends Usage {
  readonly code: number;
  /** Standard output. */
  readonly output: string;
}

export interface TimeOptions {
  readonly cwd?: string;
  /** The exit codes that are no failure. Default: 0. */
  readonly codes?: readonly number[];
}

/** A measured program failed, or did other work than it should. */
export class BenchFailure extends Error {}

export function expect(condition: boolean, otherwise: string): void {
  if (!condition) throw new BenchFailure(otherwise);
}

/** The path of the first of these programs that is installed. */
export function requireProgram(debianPackage: string, ...names: string[]): string {
  const path = names.map((name) => findProgram(name)).find((path) => path !== undefined);
  if (path) return path;
  throw new InputError(`${names[0]} is not on the PATH; Debian has it in ${debianPackage}`);
}

/** Runs a program once. Its output goes to a file, so that no reader competes with it. */
export async function timed(
  bench: Bench,
  argv: readonly string[],
  { cwd = bench.folder, codes = [0] }: TimeOptions = {},
): Promise<Timed> {
  const [usageFile, outputFile] = ["usage", "output"].map((name) => join(bench.shared, name));
  const timer = [requireProgram("time", "time"), "-q", "-f", "%U %S %M", "-o", usageFile];
  const command = new Deno.Command("/bin/sh", {
    args: ["-c", 'exec "$@" > "$0"', outputFile, ...timer, ...argv],
    cwd,
    env: bench.env,
    clearEnv: true,
    stdin: "null",
  });
  const start = performance.now();
  const { code, stderr } = await command.output();
  const seconds = (performance.now() - start) / 1000;
  const output = Deno.readTextFileSync(outputFile);
  if (!codes.includes(code)) {
    const said = (output + new TextDecoder().decode(stderr)).slice(-1000);
    throw new BenchFailure(`${argv.join(" ").slice(0, 200)} exited with ${code}\n${said}`);
  }
  const [user, system, kibibytes] = Deno.readTextFileSync(usageFile).split(" ").map(Number);
  const megabytes = kibibytes * 1024 / 1e6;
  return { seconds, cpuSeconds: user + system, megabytes, runs: 1, code, output };
}

/** Runs the sides in turns, so that a change in the machine's load meets all of them. */
export async function alternate(
  runs: number,
  sides: readonly (() => Promise<Usage>)[],
): Promise<Usage[]> {
  const samples = sides.map((): Usage[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, side] of sides.entries()) samples[index].push(await side());
  }
  return samples.map((usages) => ({
    seconds: median(usages.map(({ seconds }) => seconds)),
    cpuSeconds: median(usages.map(({ cpuSeconds }) => cpuSeconds)),
    megabytes: median(usages.map(({ megabytes }) => megabytes)),
    runs,
  }));
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length - 1 >> 1] + sorted[sorted.length >> 1]) / 2;
}
