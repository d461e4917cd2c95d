import { causeOf, InputError } from "../errors.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "../limits.ts";
import type { RunOptions } from "../run_options.ts";
import type { RunningTarget } from "../target.ts";
import { cramDialect } from "./cram_dialect.ts";
import { Executor } from "./executor.ts";
import { Features } from "./features.ts";
import { hgDialect } from "./hg_dialect.ts";
import { findProgram } from "./programs.ts";
import { Workspace } from "./workspace.ts";

/** What the cases of a run share. */
export interface Session {
  readonly target: RunningTarget;
  readonly executor: Executor;
  readonly features: Features;
}

const NO_TARGET: RunningTarget = { info: { name: "none", version: "unknown" } };

/** Starts the target in a workspace, and takes both down again however `work` ends. */
export async function withSession<T>(
  options: RunOptions,
  jobs: number,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { dialect = "hg", timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, signal } = options;
  const [shellName, ...shellOptions] = options.shell ?? ["/bin/sh"];
  const shell = findProgram(shellName);
  if (!shell) throw new InputError(`cannot find the shell ${shellName}`);

  await using cleanup = new AsyncDisposableStack();
  const workspace = new Workspace();
  let keep = false;
  cleanup.defer(() => workspace.close(keep));
  try {
    const bin = workspace.makeFolder("bin"), scratch = workspace.makeFolder("target");
    const target = await options.target?.start({ bin, scratch, jobs, signal }) ?? NO_TARGET;
    cleanup.defer(() => target.stop?.());
    const executor = new Executor({
      workspace,
      dialect,
      furnish: dialect === "hg"
        ? hgDialect(workspace, target, timeoutSeconds)
        : cramDialect(workspace, shell, options.preserveEnv ?? false),
      shell: [shell, ...shellOptions],
      env: { ...target.env, ...options.env },
      timeoutSeconds,
      signal,
    });
    cleanup.defer(() => executor.close());
    const features = new Features(
      new Map(Object.entries({ ...target.features, ...options.features })),
      (command, file) => executor.probe(command, file),
    );
    const value = await work({ target, executor, features });
    keep = options.keep ?? false;
    return value;
  } catch (error) {
    if (!/\(os error \d+\)/.test(String(error))) throw error;
    throw new InputError(`cannot work in ${workspace.root}: ${causeOf(error)}`);
  }
}
