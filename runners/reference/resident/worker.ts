/** The entry point of a warm hgref, which serves one slot until the pool ends it. */
import { runCommand } from "../commands/dispatch.ts";
import { encodeUtf8 } from "../formats/bytes.ts";
import { CLOSE_ON_EXEC, closeLeftovers, Descriptor, sleep } from "../system/descriptor.ts";
import { exists, openFile, readText, removeFile } from "../system/files.ts";
import { checked, cString, isSystemError, libc } from "../system/libc.ts";
import type { World } from "../system/world.ts";
import {
  becomeClient,
  kernel,
  NON_BLOCKING,
  releaseDescriptors,
  SET_STATUS_FLAGS,
} from "./client.ts";
import { COLD, slotAt } from "./slot.ts";

const WRITE_ONLY = 1;
const SET_OWNER = 8;
const SET_SIGNAL = 10;
const SIGNAL_ON_CHANGE = 0o20000;
const SET_PARENT_DEATH_SIGNAL = 1;
const SIGKILL = 9;
const NO_WAIT = 1;

const [launcher, prefix] = Deno.args.map(encodeUtf8);
const slot = slotAt(prefix);
const ignored = new Uint8Array(1);

/** The reply's writing end, once the shim reads it; undefined if the shim has died. */
function awaitReader(pid: number): number | undefined {
  for (let tries = 0; exists(`/proc/${pid}/cwd`); tries++) {
    const fd = libc.open(cString(slot.reply), WRITE_ONLY | NON_BLOCKING | CLOSE_ON_EXEC, 0);
    if (fd >= 0) return fd;
    if (tries > 20) sleep(1);
  }
  return undefined;
}

/** The command never yields, so the kernel is asked to kill the worker if the shim goes away. */
function tieToReader(fd: number, pid: number): void {
  kernel.fcntl(fd, SET_OWNER, Deno.pid);
  kernel.fcntl(fd, SET_SIGNAL, SIGKILL);
  kernel.fcntl(fd, SET_STATUS_FLAGS, SIGNAL_ON_CHANGE);
  if (!exists(`/proc/${pid}/cwd`)) libc.kill(Deno.pid, SIGKILL);
}

function tryBecomeClient(pid: number): World | undefined {
  try {
    return becomeClient(pid, launcher);
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}

async function serve(pid: number): Promise<void> {
  const world = tryBecomeClient(pid);
  const fd = awaitReader(pid);
  if (fd === undefined) {
    releaseDescriptors();
    return removeFile(slot.claim);
  }
  removeFile(slot.reply);
  tieToReader(fd, pid);
  const answer = world === undefined ? COLD : await closeLeftovers(() => runCommand(world));
  releaseDescriptors();
  while (libc.waitpid(-1, null, NO_WAIT) > 0);
  kernel.fcntl(fd, SET_STATUS_FLAGS, 0);
  libc.umask(0o077);
  checked(kernel.mkfifo(cString(slot.reply), 0o600));
  removeFile(slot.claim);
  using reply = new Descriptor(fd);
  try {
    reply.write(`${answer}\n`);
  } catch (error) {
    if (!isSystemError(error, "EPIPE")) throw error;
  }
}

// A signal to the harness's whole group also ends the watcher that the pool started.
kernel.prctl(SET_PARENT_DEATH_SIGNAL, BigInt(SIGKILL));
// A hook that signals its process group must not reach the harness.
kernel.setsid();
// Deno stores its code cache in the event loop, which a worker never enters again.
await Deno.stat("/");
releaseDescriptors();
for (;;) {
  await serve(Number(readText(slot.claim)));
  using bell = openFile(slot.bell, "read");
  while (bell.read(ignored) > 0);
}
