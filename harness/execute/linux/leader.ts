/** Leaders that are started, read and awaited through the C library. */
import { type Bytes, fromArray } from "../../bytes.ts";
import type { Exit, Launch, Leader, StartLeader } from "../leader.ts";
import { type Libc, loadLibc } from "./libc.ts";
import { Poller } from "./poller.ts";
import { openProcess, SIGKILL, type Spawned, Spawner, spawnFailure } from "./spawn.ts";

const NO_WAIT = 1;

/** From signal 1 on. */
const SIGNAL_NAMES = ("HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM " +
  "STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS").split(" ");

const buffer = new Uint8Array(65536);
let shared: StartLeader | undefined;

/** Undefined without the C library, or where the kernel has no descriptors for processes. */
export function linuxLeaders(): StartLeader | undefined {
  const libc = loadLibc();
  if (shared || !libc) return shared;
  const self = openProcess(libc, Deno.pid);
  const poller = self >= 0 && libc.close(self) === 0 ? Poller.open(libc) : undefined;
  if (!poller) return undefined;
  const spawner = new Spawner(libc);
  return shared = async (launch, onOutput) =>
    follow(libc, poller, launch, await spawner.spawn(launch), onOutput);
}

function follow(
  libc: Libc,
  poller: Poller,
  launch: Launch,
  { pid, handle, output }: Spawned,
  onOutput: (chunk: Bytes, leader: Leader) => void,
): Leader {
  const exit = Promise.withResolvers<Exit>(), drained = Promise.withResolvers<void>();
  let running = true;
  const leader = {
    exit: exit.promise,
    drained: drained.promise,
    isDrained: false,
    kill: (): void => void (running && libc.kill(-pid, SIGKILL)),
    stopReading(): void {
      if (leader.isDrained) return;
      leader.isDrained = true;
      poller.close(output);
      drained.resolve();
    },
  };
  const read = (): void => {
    const count = leader.isDrained ? -1 : libc.read(output, buffer, buffer.length);
    if (count > 0) onOutput(fromArray(buffer.subarray(0, count)), leader);
    else if (count === 0) leader.stopReading();
  };
  poller.watch(output, read);
  poller.watch(handle, () => {
    const status = new Int32Array(1);
    const found = libc.waitpid(pid, status, NO_WAIT);
    if (found === 0) return;
    leader.kill();
    running = false;
    poller.close(handle);
    // Mostly this finds the end of the output, and nobody has to wait for it.
    read();
    if (found === pid) return exit.resolve(decodeStatus(status[0]));
    leader.stopReading();
    exit.reject(spawnFailure(launch, "cannot wait for it: SIGCHLD is ignored"));
  });
  return leader;
}

function decodeStatus(status: number): Exit {
  const number = status & 0x7f;
  if (number === 0) return { code: status >> 8 & 0xff, signal: null };
  const name = SIGNAL_NAMES[number - 1];
  return { code: 128 + number, signal: name ? `SIG${name}` : `signal ${number}` };
}
