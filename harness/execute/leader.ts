/** Starting a program as the leader of a session of its own, and reading what it prints. */
import { type Bytes, fromArray } from "../bytes.ts";
import { kill } from "./processes.ts";
import { findProgram } from "./programs.ts";

export interface Launch {
  /** The absolute path of a program, and its arguments. */
  readonly argv: readonly string[];
  readonly cwd: string;
  /** The whole environment. */
  readonly env: Readonly<Record<string, string>>;
}

export interface Exit {
  readonly code: number;
  readonly signal: string | null;
}

export interface Leader {
  /** By the time that this settles, the leader's process group has been killed. */
  readonly exit: Promise<Exit>;
  /** Settles at the end of the output, or after `stopReading`. */
  readonly drained: Promise<void>;
  readonly isDrained: boolean;
  /** Kills the process group. */
  kill(): void;
  stopReading(): void;
}

/** Standard input and standard error are /dev/null. */
export type StartLeader = (
  launch: Launch,
  onOutput: (chunk: Bytes, leader: Leader) => void,
) => Promise<Leader>;

/** Works wherever Deno does. */
export function portableLeaders(): StartLeader {
  // Deno's own way to start a session forks this process, which is slower.
  const setsid = Deno.build.os === "linux" ? findProgram("setsid") : undefined;
  return ({ argv, cwd, env }, onOutput) => {
    const [program, ...args] = setsid ? [setsid, ...argv] : argv;
    const child = new Deno.Command(program, {
      args,
      cwd,
      env,
      clearEnv: true,
      stdin: "null",
      stdout: "piped",
      stderr: "null",
      detached: !setsid,
    }).spawn();
    const reader = child.stdout.getReader();
    let running = true;
    const read = async (): Promise<void> => {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        onOutput(fromArray(next.value), leader);
      }
      leader.isDrained = true;
    };
    const leader = {
      exit: child.status.then(({ code, signal }): Exit => {
        running = false;
        kill(-child.pid);
        return { code, signal };
      }),
      drained: read(),
      isDrained: false,
      kill(): void {
        kill(-child.pid);
        // The group does not exist until setsid has run.
        if (running) kill(child.pid);
      },
      stopReading: (): void => void reader.cancel(),
    };
    return Promise.resolve(leader);
  };
}
