/** Child processes with byte arguments and any descriptors, started by `posix_spawn`. */
import { type ByteString, concatBytes } from "../formats/bytes.ts";
import { optionalLibrary } from "../formats/native.ts";
import type { ByteSink } from "../formats/streams.ts";
import { Descriptor, makePipe, readable } from "./descriptor.ts";
import { isExecutable } from "./files.ts";
import { checked, cString, lastErrorCode, libc, libcFunctions, SystemError } from "./libc.ts";
import { joinPath } from "./paths.ts";
import type { Environment } from "./world.ts";

const spawning = libcFunctions({
  posix_spawn: {
    parameters: ["buffer", "buffer", "buffer", "buffer", "buffer", "buffer"],
    result: "i32",
  },
  posix_spawn_file_actions_init: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_destroy: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_adddup2: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  posix_spawn_file_actions_addchdir_np: { parameters: ["buffer", "buffer"], result: "i32" },
  posix_spawnattr_init: { parameters: ["buffer"], result: "i32" },
  posix_spawnattr_setflags: { parameters: ["buffer", "i16"], result: "i32" },
  posix_spawnattr_setsigdefault: { parameters: ["buffer", "buffer"], result: "i32" },
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
});

/** glibc has this from 2.34 on. */
const closeFrom = optionalLibrary("libc.so.6", {
  posix_spawn_file_actions_addclosefrom_np: { parameters: ["buffer", "i32"], result: "i32" },
}, (symbols) => symbols.posix_spawn_file_actions_addclosefrom_np);

const SPAWN_DEFAULT_SIGNALS = 0x04;
const SPAWN_EMPTY_SIGNAL_MASK = 0x08;
const SPAWN_NEW_SESSION = 0x80;
const DUPLICATE_CLOSE_ON_EXEC = 1030;
const ENOENT = 2;
const SIGPIPE = 13;
const SIGTERM = 15;

/** A descriptor to hand over, a new pipe, or (the default) /dev/null. */
export type Redirection = number | "pipe" | "null";

export interface SpawnOptions {
  readonly cwd: ByteString;
  readonly env: Environment;
  readonly stdin?: Redirection;
  readonly stdout?: Redirection;
  /** `"stdout"` is the shell's `2>&1`. */
  readonly stderr?: Redirection | "stdout";
  /** Starts a session of its own, as a daemon needs. */
  readonly detach?: boolean;
}

export interface Child {
  readonly pid: number;
  /** Our ends of the streams that were asked for as `"pipe"`; the caller closes them. */
  readonly stdin?: Descriptor;
  readonly stdout?: Descriptor;
  readonly stderr?: Descriptor;
  /** Waits for the end: the exit code, or minus the number of the fatal signal. */
  wait(): number;
  kill(signal?: number): void;
}

/** Where `name` is on the PATH of `env`; a name with a slash is taken from `cwd`. */
export function findProgram(
  name: ByteString,
  { cwd, env }: Pick<SpawnOptions, "cwd" | "env">,
): ByteString | undefined {
  const folders = name.includes("/") ? [""] : (env.get("PATH") ?? "/usr/bin:/bin").split(":");
  return folders.map((folder) => joinPath(cwd, folder, name)).find(isExecutable);
}

/** A C array of strings, in one allocation so that its pointers live as long as it does. */
function stringArray(strings: readonly ByteString[]): Uint8Array {
  const pieces = strings.map(cString);
  let offset = (strings.length + 1) * 8;
  const block = new Uint8Array(new ArrayBuffer(pieces.reduce((n, s) => n + s.length, offset)));
  const base = Deno.UnsafePointer.value(Deno.UnsafePointer.of(block));
  const pointers = new BigUint64Array(block.buffer, 0, strings.length);
  pieces.forEach((piece, index) => {
    block.set(piece, offset);
    pointers[index] = base + BigInt(offset);
    offset += piece.length;
  });
  return block;
}

/** The child's end is always a descriptor of its own above 2, so no `dup2` clobbers another. */
function connect(how: Redirection, isInput: boolean): { theirs: Descriptor; ours?: Descriptor } {
  if (how === "pipe") {
    const { reader, writer } = makePipe();
    return isInput ? { theirs: reader, ours: writer } : { theirs: writer, ours: reader };
  }
  const copy = how === "null" ? -1 : spawning.fcntl(how, DUPLICATE_CLOSE_ON_EXEC, 3);
  const fd = copy >= 0 ? copy : libc.open(cString("/dev/null"), 0o2000002, 0);
  return { theirs: new Descriptor(checked(fd)) };
}

function start(
  program: ByteString,
  argv: readonly ByteString[],
  fds: number[],
  how: SpawnOptions,
): number {
  const actions = new Uint8Array(128);
  const attributes = new Uint8Array(512);
  const pid = new Int32Array(1);
  const signals = new BigUint64Array(16);
  // Deno ignores SIGPIPE, and a child would inherit that.
  signals[0] = 1n << BigInt(SIGPIPE - 1);
  spawning.posix_spawnattr_init(attributes);
  spawning.posix_spawnattr_setsigdefault(attributes, signals);
  spawning.posix_spawnattr_setflags(
    attributes,
    SPAWN_DEFAULT_SIGNALS | SPAWN_EMPTY_SIGNAL_MASK | (how.detach ? SPAWN_NEW_SESSION : 0),
  );
  const args = stringArray(argv);
  const env = stringArray(Array.from(how.env, ([name, value]) => `${name}=${value}`));
  spawning.posix_spawn_file_actions_init(actions);
  fds.forEach((fd, target) => spawning.posix_spawn_file_actions_adddup2(actions, fd, target));
  // As in Mercurial, only a daemon keeps the caller's other descriptors.
  if (!how.detach) closeFrom()?.(actions, fds.length);
  spawning.posix_spawn_file_actions_addchdir_np(actions, cString(how.cwd));
  const errno = spawning.posix_spawn(pid, cString(program), actions, attributes, args, env);
  spawning.posix_spawn_file_actions_destroy(actions);
  if (errno !== 0) throw new SystemError(errno, argv[0]);
  return pid[0];
}

function waitFor(pid: number): number {
  const status = new Int32Array(1);
  while (libc.waitpid(pid, status, 0) < 0) if (lastErrorCode() !== "EINTR") checked(-1);
  const signal = status[0] & 0x7f;
  return signal === 0 ? status[0] >> 8 & 0xff : -signal;
}

export function spawn(argv: readonly ByteString[], options: SpawnOptions): Child {
  const program = findProgram(argv[0], options);
  if (program === undefined) throw new SystemError(ENOENT, argv[0]);
  const { stdin = "null", stdout = "null", stderr = "null" } = options;
  const ends = [connect(stdin, true), connect(stdout, false)];
  ends.push(connect(stderr === "stdout" ? ends[1].theirs.fd : stderr, false));
  try {
    const pid = start(program, argv, ends.map((end) => end.theirs.fd), options);
    let code: number | undefined;
    return {
      pid,
      stdin: ends[0].ours,
      stdout: ends[1].ours,
      stderr: ends[2].ours,
      wait: () => code ??= waitFor(pid),
      kill: (signal = SIGTERM) => void (code === undefined && libc.kill(pid, signal)),
    };
  } catch (error) {
    for (const end of ends) end.ours?.close();
    throw error;
  } finally {
    for (const end of ends) end.theirs.close();
  }
}

/** Copies the child's piped output to the sinks until it ends, then waits for the child. */
export function drain(child: Child, stdout: ByteSink, stderr: ByteSink): number {
  const buffer = new Uint8Array(65536);
  const open = new Set([child.stdout, child.stderr].filter((pipe) => pipe !== undefined));
  try {
    while (open.size > 0) {
      for (const pipe of readable([...open])) {
        const count = pipe.read(buffer);
        if (count === 0) open.delete(pipe);
        else (pipe === child.stdout ? stdout : stderr).write(buffer.subarray(0, count));
      }
    }
  } finally {
    child.stdout?.close();
    child.stderr?.close();
  }
  return child.wait();
}

export interface Captured {
  readonly code: number;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
}

/** Runs a program to its end and collects the streams that `options` does not redirect. */
export function runCaptured(argv: readonly ByteString[], options: SpawnOptions): Captured {
  const [out, err]: Uint8Array[][] = [[], []];
  const into = (pieces: Uint8Array[]): ByteSink => ({ write: (b) => void pieces.push(b.slice()) });
  const code = drain(
    spawn(argv, { stdout: "pipe", stderr: "pipe", ...options }),
    into(out),
    into(err),
  );
  return { code, stdout: concatBytes(out), stderr: concatBytes(err) };
}

/** How a message tells the result of `wait`. */
export function describeExit(code: number): string {
  return code >= 0 ? `exited with status ${code}` : `killed by signal ${-code}`;
}

export function isProcessAlive(pid: number): boolean {
  return libc.kill(pid, 0) === 0 || lastErrorCode() !== "ESRCH";
}
