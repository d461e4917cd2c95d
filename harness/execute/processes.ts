/** Ending what a case started: its process group, its daemons, and what escaped both. */
import { fromArray } from "../bytes.ts";
import { cString, loadLibc } from "./linux/libc.ts";

/** A negative id names a process group. A process that is already gone is no error. */
export function kill(pid: number): void {
  try {
    Deno.kill(pid, "SIGKILL");
  } catch {
    // Gone, or no longer ours.
  }
}

/** Kills the processes listed in a `$DAEMON_PIDS` file, except any older than this run. */
export function killDaemons(pidFile: string): void {
  // Nearly no case has the file, and a failed read costs an exception.
  if (loadLibc()?.access(cString(pidFile), 0) === -1) return;
  for (const word of read(pidFile).split(/\s+/)) {
    const pid = /^\d{1,9}$/.test(word) ? Number(word) : 0;
    if (pid > 1 && pid !== Deno.pid && !(startTime(pid) < startTime(Deno.pid))) kill(pid);
  }
}

/**
 * Kills every process whose environment has an entry that starts with `tag`. This finds those
 * that left the process group. It needs /proc, and does nothing elsewhere.
 */
export function killTagged(tag: string): void {
  if (Deno.build.os !== "linux") return;
  const killed = new Set<string>();
  // A process may fork between the listing and its end, so look again after each catch.
  for (let before = -1; killed.size > before;) {
    before = killed.size;
    for (const { name } of Deno.readDirSync("/proc")) {
      if (!/^\d+$/.test(name) || killed.has(name)) continue;
      if (!`\0${read(`/proc/${name}/environ`)}`.includes(`\0${tag}`)) continue;
      killed.add(name);
      kill(Number(name));
    }
  }
}

/** In clock ticks since boot; NaN where it cannot be told. */
function startTime(pid: number): number {
  const status = read(`/proc/${pid}/stat`);
  return Number(status.slice(status.lastIndexOf(")") + 2).split(" ")[19]);
}

function read(path: string): string {
  try {
    return fromArray(Deno.readFileSync(path));
  } catch {
    return "";
  }
}
