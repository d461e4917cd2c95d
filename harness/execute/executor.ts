import { basename } from "node:path";
import { type Bytes, toArray } from "../bytes.ts";
import type { OutputRules } from "../match/output.ts";
import type { DialectName } from "../result.ts";
import type { Step } from "../transcript/plan.ts";
import type { Furnish, Sandbox } from "./dialect.ts";
import { portableLeaders, type StartLeader } from "./leader.ts";
import { linuxLeaders } from "./linux/leader.ts";
import { isFree, type PortBlock, reservePorts } from "./ports.ts";
import { killDaemons, killTagged } from "./processes.ts";
import { buildScript } from "./script.ts";
import { runShell, type ShellOutcome } from "./shell.ts";
import type { Workspace } from "./workspace.ts";

export interface ExecutorSettings {
  readonly workspace: Workspace;
  readonly dialect: DialectName;
  readonly furnish: Furnish;
  /** The shell and its options. */
  readonly shell: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
}

export interface Execution {
  readonly outcome: ShellOutcome;
  readonly output: OutputRules;
  readonly directory: string;
}

type Origin = Pick<Sandbox, "file" | "builtIn" | "variant">;

/** cram has no placeholder for its folder, so tests match it by the names cram and prysk give. */
const NESTING: Readonly<Record<DialectName, string>> = {
  hg: "",
  cram: "/cramtests-0/prysk-tests-0",
};

/** Searching all processes would dominate a quicker case; the end of the run searches anyway. */
const SWEEP_AFTER_MILLISECONDS = 500;

/** Runs steps, each time in a fresh sandbox with ports of its own. */
export class Executor {
  private readonly idlePorts: PortBlock[] = [];
  private readonly startLeader: StartLeader = linuxLeaders() ?? portableLeaders();

  constructor(readonly settings: ExecutorSettings) {}

  async execute(steps: readonly Step[], origin: Origin, keep: boolean): Promise<Execution> {
    const { workspace, dialect, furnish, shell, timeoutSeconds, signal } = this.settings;
    const script = buildScript(steps, dialect);
    const folder = workspace.makeCaseFolder();
    const suffix = origin.variant === null ? "" : `-${origin.variant.replace(/[#/]/g, "-")}`;
    const directory = `${folder}${NESTING[dialect]}/${basename(origin.file)}${suffix}`;
    const block = dialect === "hg" ? this.takePorts(script.text) : undefined;
    const start = performance.now();
    let pipeHeld = false;
    try {
      Deno.mkdirSync(directory, { recursive: true });
      Deno.writeFileSync(`${directory}.sh`, toArray(script.text));
      const { env, output } = furnish({ ...origin, folder, directory, ports: block?.ports ?? [] });
      const outcome = await runShell({
        argv: [...shell, `${directory}.sh`],
        cwd: directory,
        env: Object.assign(env, this.settings.env, { PWD: directory, [workspace.tag]: folder }),
        marker: script.marker,
        steps: steps.length,
        timeoutSeconds,
        signal,
      }, this.startLeader);
      pipeHeld = outcome.pipeHeld;
      return { outcome, output, directory };
    } finally {
      killDaemons(`${folder}/daemon.pids`);
      if (pipeHeld || performance.now() - start > SWEEP_AFTER_MILLISECONDS) {
        killTagged(`${workspace.tag}=${folder}\0`);
      }
      if (block) this.idlePorts.push(block);
      if (!keep) workspace.discard(folder);
    }
  }

  /** The exit code of one command, or 255 if it did not finish. */
  async probe(command: Bytes, file: string): Promise<number> {
    const step: Step = {
      line: 1,
      language: "shell",
      source: [`(${command}) >/dev/null 2>&1`],
      lastSourceLine: 1,
      expected: [],
      emptyLinesBelow: 0,
      requirements: [],
      excludedBy: null,
    };
    const { outcome } = await this.execute([step], { file, builtIn: true, variant: null }, false);
    return outcome.segments[0]?.exitCode ?? 255;
  }

  close(): void {
    for (const block of this.idlePorts.splice(0)) block.release();
  }

  /** A block that served another case is checked again if this one seems to need it. */
  private takePorts(script: Bytes): PortBlock {
    const block = this.idlePorts.pop();
    if (block && (!/HGPORT|serve/.test(script) || block.ports.every(isFree))) return block;
    block?.release();
    return reservePorts();
  }
}
