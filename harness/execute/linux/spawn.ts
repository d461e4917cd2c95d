/** `posix_spawn`, which starts the session itself and so saves running `setsid` for each case. */
import type { Launch } from "../leader.ts";
import { CLOSE_ON_EXEC, cString, cStrings, type Libc, NON_BLOCKING } from "./libc.ts";

const SPAWN_DEFAULT_SIGNALS = 0x04;
const SPAWN_EMPTY_SIGNAL_MASK = 0x08;
const SPAWN_NEW_SESSION = 0x80;
const SET_STATUS_FLAGS = 4;
const READ_ONLY = 0;
const WRITE_ONLY = 1;
const PIDFD_OPEN = 434;
const EMFILE = 24;
const SIGPIPE = 13;
export const SIGKILL = 9;

export interface Spawned {
  readonly pid: number;
  /** Becomes readable when the process ends. */
  readonly handle: number;
  /** Does not block. */
  readonly output: number;
}

/** A descriptor for a process, or -1; kernels before 5.3 have none. */
export function openProcess(libc: Libc, pid: number): number {
  return libc.syscall(PIDFD_OPEN, pid, 0);
}

/** Worded as Deno's, so that one check knows both. */
export function spawnFailure({ argv }: Launch, cause: string): Error {
  return new Error(`Failed to spawn '${argv[0]}': ${cause}`);
}

export class Spawner {
  private readonly attributes = new Uint8Array(512);
  private readonly nowhere = cString("/dev/null");
  /** Memory that another thread is using, which the collector must not take. */
  private readonly inUse = new Set<object>();

  constructor(private readonly libc: Libc) {
    const signals = new BigUint64Array(16);
    // Deno ignores SIGPIPE, and a child would inherit that.
    signals[0] = 1n << BigInt(SIGPIPE - 1);
    libc.posix_spawnattr_init(this.attributes);
    libc.posix_spawnattr_setsigdefault(this.attributes, signals);
    libc.posix_spawnattr_setflags(
      this.attributes,
      SPAWN_DEFAULT_SIGNALS | SPAWN_EMPTY_SIGNAL_MASK | SPAWN_NEW_SESSION,
    );
  }

  async spawn(launch: Launch): Promise<Spawned> {
    const { libc } = this;
    const failure = (errno: number): Error =>
      spawnFailure(launch, Deno.UnsafePointerView.getCString(libc.strerror(errno)!));
    const settings = Object.keys(launch.env).map((name) => `${name}=${launch.env[name]}`);
    if ([launch.cwd, ...launch.argv, ...settings].some((text) => text.includes("\0"))) {
      throw spawnFailure(launch, "an argument or a variable holds a NUL byte");
    }
    const ends = new Int32Array(2);
    if (libc.pipe2(ends, CLOSE_ON_EXEC) < 0) throw failure(EMFILE);
    const [output, theirs] = ends;
    libc.fcntl(output, SET_STATUS_FLAGS, NON_BLOCKING);
    const { pid, errno } = await this.start(launch, settings, theirs);
    libc.close(theirs);
    const handle = errno === 0 ? openProcess(libc, pid) : -1;
    if (handle >= 0) return { pid, handle, output };
    libc.close(output);
    if (errno !== 0) throw failure(errno);
    if (libc.kill(-pid, SIGKILL) === 0) libc.waitpid(pid, null, 0);
    throw spawnFailure(
      launch,
      "cannot wait for it: too many files are open, or SIGCHLD is ignored",
    );
  }

  private async start(
    { argv, cwd }: Launch,
    settings: readonly string[],
    stdout: number,
  ): Promise<{ pid: number; errno: number }> {
    const { libc, nowhere } = this;
    const pid = new Int32Array(new ArrayBuffer(4)), actions = new Uint8Array(128);
    const call = [
      pid,
      cString(argv[0]),
      actions,
      this.attributes,
      cStrings(argv),
      cStrings(settings),
    ] as const;
    this.inUse.add(call);
    libc.posix_spawn_file_actions_init(actions);
    const errno = libc.posix_spawn_file_actions_adddup2(actions, stdout, 1) ||
      libc.posix_spawn_file_actions_addopen(actions, 0, nowhere, READ_ONLY, 0) ||
      libc.posix_spawn_file_actions_addopen(actions, 2, nowhere, WRITE_ONLY, 0) ||
      libc.posix_spawn_file_actions_addchdir_np(actions, cString(cwd)) ||
      await libc.posix_spawn(...call);
    libc.posix_spawn_file_actions_destroy(actions);
    this.inUse.delete(call);
    return { pid: pid[0], errno };
  }
}
