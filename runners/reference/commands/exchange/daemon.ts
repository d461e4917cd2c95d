/** Runs `hg serve` in the background: the command starts itself again, and waits until it listens. */
import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { readable } from "../../system/descriptor.ts";
import { spawn } from "../../system/process.ts";
import type { Ui } from "../../system/ui.ts";

/** The last thing that the daemon writes to its standard output. */
const READY = "\0";

/** The daemon starts in our directory, which `--cwd` has already chosen. */
function withoutCwd(args: readonly ByteString[]): ByteString[] {
  return args.filter((arg, index) => !/^--cwd(=|$)/.test(arg) && args[index - 1] !== "--cwd");
}

/** Shows what the daemon says while it starts. */
export function startDaemon(ui: Ui): void {
  const { launcher, args, env } = ui.world;
  const child = spawn([launcher, ...withoutCwd(args), "--daemon-postexec=none"], {
    cwd: ui.cwd,
    env,
    stdout: "pipe",
    stderr: "pipe",
    detach: true,
  });
  using stdout = child.stdout!;
  using stderr = child.stderr!;
  const buffer = new Uint8Array(4096);
  for (const open = new Set([stderr, stdout]); open.size > 0;) {
    const [pipe] = readable([...open]);
    const text = toByteString(buffer, 0, pipe.read(buffer));
    if (text === "") open.delete(pipe);
    else if (pipe === stderr) ui.warn(text);
    else ui.write(text.replace(READY, ""));
    if (pipe === stdout && text.endsWith(READY)) return;
  }
  child.wait();
  throw new Abort("child process failed to start");
}

/** The Ui for a daemon's work, which has nobody to talk to. */
export function withoutStreams(ui: Ui): Ui {
  const nowhere = { write: (): void => {} };
  return ui.copy({ stdin: { read: () => 0 }, stdout: nowhere, stderr: nowhere });
}

export function reportReady(ui: Ui): void {
  ui.write(toBytes(READY));
  ui.flush();
}
