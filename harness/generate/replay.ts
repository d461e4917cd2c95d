/** Running the same commands on two targets, which stay started from one sequence to the next. */
import { join } from "node:path";
import type { CaseFile } from "../discover.ts";
import { InputError } from "../errors.ts";
import { runCase } from "../execute/case.ts";
import { type Session, withSession } from "../execute/session.ts";
import { Workspace } from "../execute/workspace.ts";
import type { StepResult, TargetInfo } from "../result.ts";
import type { RunOptions } from "../run_options.ts";
import type { Target } from "../target.ts";
import { parse } from "../transcript/parse.ts";

export type Pair<T> = readonly [a: T, b: T];

export interface Replayer {
  readonly targets: Pair<TargetInfo>;
  /** What each target did at each step, in fresh sandboxes. */
  replay(commands: readonly string[]): Promise<Pair<readonly StepResult[]>>;
}

export async function withReplayer<T>(
  [a, b]: Pair<Target>,
  options: Pick<RunOptions, "timeoutSeconds" | "signal">,
  jobs: number,
  work: (replayer: Replayer) => Promise<T>,
): Promise<T> {
  await using cleanup = new AsyncDisposableStack();
  // The transcripts exist only in memory, but their folder comes onto the PATH as `$TESTDIR`.
  const workspace = new Workspace();
  cleanup.defer(() => workspace.close(false));
  const folder = workspace.makeFolder("generated");
  return await withSession(
    { ...options, target: a },
    jobs,
    (first) =>
      withSession({ ...options, target: b }, jobs, (second) =>
        work({
          targets: [first.target.info, second.target.info],
          async replay(commands) {
            const file = caseOf(join(folder, "generated.t"), commands);
            return [await stepsOn(first, file), await stepsOn(second, file)];
          },
        })),
  );
}

function caseOf(path: string, commands: readonly string[]): CaseFile {
  const bytes = new TextEncoder().encode(commands.map((command) => `  $ ${command}\n`).join(""));
  const transcript = parse(bytes, { dialect: "hg", indent: 2 });
  return {
    path,
    name: "generated.t",
    builtIn: false,
    bytes,
    transcript,
    variants: [[]],
    checks: [],
  };
}

async function stepsOn(session: Session, file: CaseFile): Promise<readonly StepResult[]> {
  const target = session.target.info;
  const { result } = await runCase(file, [], {
    ...session,
    target,
    catalogue: new Map(),
    keep: false,
  });
  if (result.steps.length === 0) {
    throw new InputError(`cannot run a sequence on ${target.name}: ${result.reason}`);
  }
  return result.steps;
}

/** A step that did not finish on either target counts, since nothing shows that they agree. */
export function firstDifference([a, b]: Pair<readonly StepResult[]>): number | undefined {
  const index = a.findIndex((step, at) =>
    step.exitCode === null || step.exitCode !== b[at].exitCode ||
    step.actual.join("\n") !== b[at].actual.join("\n")
  );
  return index < 0 ? undefined : index;
}
