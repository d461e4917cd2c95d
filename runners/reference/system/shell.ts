import type { ByteString } from "../formats/bytes.ts";
import { drain, spawn } from "./process.ts";
import type { Ui } from "./ui.ts";
import type { Environment } from "./world.ts";

export interface ShellOptions {
  /** Variables to add. */
  readonly env?: Iterable<readonly [ByteString, ByteString]>;
  readonly cwd?: ByteString;
}

/** The environment of hooks, editors and tools: the user's, `$HG`, and `extra`. */
export function childEnvironment(ui: Ui, extra: ShellOptions["env"] = []): Environment {
  return new Map([...ui.env, ...extra, ["HG", ui.env.get("HG") || ui.world.launcher]]);
}

/** Runs a shell command on the user's streams; the result is that of `Child.wait`. */
export function runShell(ui: Ui, command: ByteString, options: ShellOptions = {}): number {
  const { channels } = ui;
  const { stdin, stdout, stderr } = channels.streams;
  const direct = channels.capturesChildren ? undefined : stdout.fd;
  channels.flush();
  const child = spawn(["/bin/sh", "-c", command], {
    cwd: ui.resolve(options.cwd ?? ""),
    env: childEnvironment(ui, options.env),
    stdin: stdin.fd ?? "null",
    stdout: direct ?? "pipe",
    stderr: direct === undefined ? "stdout" : stderr.fd ?? "pipe",
  });
  return drain(child, channels, { write: (bytes) => channels.writeError(bytes) });
}
