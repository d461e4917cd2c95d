import { expect, requireProgram, timed } from "./measure.ts";
import type { Bench } from "./row.ts";

export interface Mercurial {
  readonly hg: string;
  /** The interpreter that it is installed for. */
  readonly python: string;
}

/** The installed Mercurial. Its pure Python form would flatter us, and is refused. */
export async function findMercurial(bench: Bench): Promise<Mercurial> {
  const hg = requireProgram("mercurial", "hg");
  const ask = [hg, "debuginstall", "-T", "{hgmodulepolicy}\n{pythonexe}"];
  const [policy, python] = (await timed(bench, ask, { codes: [0, 1] })).output.split("\n");
  expect(/^(c|rust\+c)/.test(policy), `${hg} runs without its C modules`);
  return { hg, python };
}

/** The command line of run-tests.py, for files in the current folder. It writes only to `bench`. */
export function runTestsCommand(bench: Bench, { hg, python }: Mercurial): string[] {
  return [
    python,
    `${bench.upstream}/run-tests.py`,
    `--with-hg=${hg}`,
    `--jobs=${bench.jobs}`,
    `--outputdir=${bench.folder}`,
  ];
}
