/** A waiting shim, seen through /proc: its world, and its descriptors made the worker's own. */
import { type ByteString, toByteString } from "../formats/bytes.ts";
import { CLOSE_ON_EXEC, Descriptor } from "../system/descriptor.ts";
import { listDirectory, openFile, readSymlink, stat } from "../system/files.ts";
import { cString, libc, libcFunctions } from "../system/libc.ts";
import { parseEnvironment, type World } from "../system/world.ts";

export const kernel = libcFunctions({
  dup2: { parameters: ["i32", "i32"], result: "i32" },
  dup3: { parameters: ["i32", "i32", "i32"], result: "i32" },
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
  mkfifo: { parameters: ["buffer", "u32"], result: "i32" },
  prctl: { parameters: ["i32", "usize"], result: "i32" },
  setsid: { parameters: [], result: "i32" },
  syscall: { parameters: ["i32", "i32", "i32", "i32"], result: "i32" },
});

export const SET_STATUS_FLAGS = 4;
export const NON_BLOCKING = 0o4000;
const APPEND = 0o2000;
const ACCESS_MODE = 3;
const PIDFD_OPEN = 434;
const PIDFD_GETFD = 438;

/** The descriptors that a POSIX shell can name. */
const SHELL_DESCRIPTORS = Array.from({ length: 10 }, (_, fd) => fd);

const procBuffer = new Uint8Array(16384);

/** Files in /proc have no size to ask for, and each command reads several. */
function readProcFile(path: ByteString): ByteString {
  using file = openFile(path, "read");
  let text = "";
  for (let count; (count = file.read(procBuffer)) > 0;) text += toByteString(procBuffer, 0, count);
  return text;
}

/** Deno raises its own limit on open files, so that one is left out. */
function limitsOf(process: string): ByteString {
  return readProcFile(`/proc/${process}/limits`).replace(/^Max open files.*\n/m, "");
}

const OWN_LIMITS = limitsOf("self");
const OWN_ZONE = parseEnvironment(readProcFile("/proc/self/environ")).get("TZ");
const NOWHERE = libc.open(cString("/dev/null"), 2 | CLOSE_ON_EXEC, 0);

/** Those of `SHELL_DESCRIPTORS` that may lead elsewhere than to `NOWHERE`. */
let adopted = SHELL_DESCRIPTORS;

/** Whether a process of its own would differ, or the command would keep the worker for good. */
function needsOwnProcess(pid: number, { args, env, cwd }: Omit<World, `std${string}`>): boolean {
  return (args.includes("serve") && !args.includes("--stdio")) ||
    args.some((arg) => /\/dev\/fd\/\d\d|\/proc\/self\//.test(arg)) ||
    env.get("TZ") !== OWN_ZONE || cwd.endsWith(" (deleted)") || limitsOf(`${pid}`) !== OWN_LIMITS;
}

/** Opens what a descriptor leads to once more. A file's position would not be shared that way. */
function reopen(pid: number, fd: number): number {
  const path = `/proc/${pid}/fd/${fd}`;
  const flags = parseInt(/^flags:\s*(\d+)/m.exec(readProcFile(`/proc/${pid}/fdinfo/${fd}`))![1], 8);
  if (stat(path)?.kind !== "other" && !(flags & APPEND)) return -1;
  const copy = libc.open(cString(path), flags & (ACCESS_MODE | APPEND) | NON_BLOCKING, 0);
  if (copy >= 0) kernel.fcntl(copy, SET_STATUS_FLAGS, flags);
  return copy;
}

/** Shares the very descriptors where the kernel allows that, and else reopens them. */
function adoptDescriptors(pid: number): boolean {
  const open = new Set(listDirectory(`/proc/${pid}/fd`).map(({ name }) => Number(name)));
  if (![0, 1, 2].every((fd) => open.has(fd))) return false;
  adopted = SHELL_DESCRIPTORS.filter((fd) => open.has(fd));
  const handle = kernel.syscall(PIDFD_OPEN, pid, 0, 0);
  try {
    return adopted.every((fd) => {
      const shared = kernel.syscall(PIDFD_GETFD, handle, fd, 0);
      const copy = shared >= 0 ? shared : reopen(pid, fd);
      return copy >= 0 && kernel.dup2(copy, fd) === fd && libc.close(copy) === 0;
    });
  } finally {
    libc.close(handle);
  }
}

/** Lets go of a client's descriptors, so that its pipes can end. */
export function releaseDescriptors(): void {
  for (const fd of adopted) kernel.dup3(NOWHERE, fd, CLOSE_ON_EXEC);
  adopted = [];
}

/** Takes on the shim's descriptors and umask; undefined if it has to run the command itself. */
export function becomeClient(pid: number, launcher: ByteString): World | undefined {
  const place = {
    // The shell and the script come before the arguments.
    args: readProcFile(`/proc/${pid}/cmdline`).split("\0").slice(2, -1),
    env: parseEnvironment(readProcFile(`/proc/${pid}/environ`)),
    cwd: readSymlink(`/proc/${pid}/cwd`),
    launcher,
  };
  const umask = /^Umask:\s*(\d+)/m.exec(readProcFile(`/proc/${pid}/status`));
  if (umask === null || needsOwnProcess(pid, place) || !adoptDescriptors(pid)) return undefined;
  libc.umask(parseInt(umask[1], 8));
  const [stdin, stdout, stderr] = [0, 1, 2].map((fd) => new Descriptor(fd));
  return { ...place, stdin, stdout, stderr };
}
