import { causeOf, InputError } from "../errors.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "../limits.ts";
import type { RunOptions } from "../run_options.ts";
import type { RunningTarget } from "../target.ts";
import { cramDialect } from "./cram_dialect.ts";
import { Executor } from "./executor.ts";
import { Features } from "./features.ts";
import { hgDialect } from "./hg_dialect.ts";
import { findProgram, writeShellScript } from "./programs.ts";
import { Workspace } from "./workspace.ts";

/** What the cases of a run share. */
export interface Session {
  readonly target: RunningTarget;
  readonly executor: Executor;
  readonly features: Features;
}

const DEFAULT_SHELL = "/bin/sh";
const SHELL_SECONDS = 5;
const NO_TARGET: RunningTarget = { info: { name: "none", version: "unknown" } };

/** Starts the target in a workspace, and takes both down again however `work` ends. */
export async function withSession<T>(
  options: RunOptions,
  jobs: number,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { dialect = "hg", timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, signal } = options;
  const [shellName, ...shellOptions] = options.shell ?? [DEFAULT_SHELL];
  const shell = findProgram(shellName);
  if (!shell) throw new InputError(`cannot find the shell ${shellName}`);

  await using cleanup = new AsyncDisposableStack();
  const workspace = new Workspace();
  let keep = false;
  cleanup.defer(() => workspace.close(keep));
  try {
    const isDefault = shellName === DEFAULT_SHELL && shellOptions.length === 0;
    if (!isDefault) await checkShell([shell, ...shellOptions], workspace, timeoutSeconds);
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

/** A shell that runs nothing and succeeds, as with `-n`, looks like a step that said `exit`. */
async function checkShell(
  [program, ...words]: readonly string[],
  workspace: Workspace,
  timeoutSeconds: number,
): Promise<void> {
  const script = writeShellScript(workspace.makeFolder("shell"), "fails", "exit 1");
  const { success } = await new Deno.Command(program, {
    args: [...words, script],
    stdin: "null",
    stdout: "null",
    stderr: "null",
    signal: AbortSignal.timeout(Math.ceil(Math.min(timeoutSeconds, SHELL_SECONDS) * 1000)),
  }).spawn().status;
  if (success) {
    throw new InputError(`the shell ${[program, ...words].join(" ")} does not run a script`);
  }
}
