import { causeOf, TargetError } from "../../harness/errors.ts";
import { kill } from "../../harness/execute/processes.ts";
import type { TargetPlace } from "../../harness/target.ts";

export interface VersionAnswer {
  /** Absent if the program runs but names no version, as a young implementation may. */
  readonly release?: { readonly product: string; readonly version: string };
}

const PATIENCE_SECONDS = 20;
const MAX_ANSWER = 4096;
/** A shell's codes for a program that cannot be executed, or is not there. */
const CANNOT_EXECUTE = [126, 127];

/** Runs `PROGRAM version`. Throws `TargetError` if it cannot be executed, crashes or hangs. */
export async function askVersion(
  name: string,
  program: string,
  path: string,
  { scratch, signal }: TargetPlace,
): Promise<VersionAnswer> {
  const refusal = (cause: string): TargetError => new TargetError(`cannot start ${name}: ${cause}`);
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command("/bin/sh", {
      args: ["-c", 'exec "$0" version 2>&1', program],
      cwd: scratch,
      env: { PATH: path, HGRCPATH: "", HGPLAIN: "1", LC_ALL: "C", LANGUAGE: "C" },
      stdin: "null",
      stdout: "piped",
      stderr: "null",
      detached: true,
    }).spawn();
  } catch (error) {
    throw refusal(causeOf(error));
  }

  const reader = child.stdout.getReader();
  let text = "", hung = false;
  const stop = (): void => kill(-child.pid);
  const timer = setTimeout(() => {
    hung = true;
    stop();
    reader.cancel();
  }, PATIENCE_SECONDS * 1000);
  signal?.addEventListener("abort", stop);
  const ended = child.status.finally(stop);
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    text += new TextDecoder().decode(next.value);
    if (text.length > MAX_ANSWER) break;
  }
  if (text.length > MAX_ANSWER) stop();
  await reader.cancel();
  const status = await ended;
  clearTimeout(timer);
  signal?.removeEventListener("abort", stop);

  if (text.length > MAX_ANSWER || signal?.aborted) return {};
  if (hung) throw refusal(`"version" did not end within ${PATIENCE_SECONDS} s`);
  if (status.signal) throw refusal(`it was killed by ${status.signal}`);
  if (CANNOT_EXECUTE.includes(status.code)) {
    throw refusal(text.trim().split("\n")[0] || `it exited with ${status.code}`);
  }
  return status.success ? { release: releaseIn(text) } : {};
}

/** hgref starts with Mercurial's banner, as clients expect, and adds its name to the version. */
function releaseIn(text: string): VersionAnswer["release"] {
  const [, product, version] = /^(\S+).*\(version ([^\s)]+)\)/m.exec(text) ??
    /^([A-Za-z]\S*) .*?(\d+\.\d[\w.+-]*)/.exec(text) ?? [];
  if (version === undefined) return undefined;
  return { product: version.endsWith("+hgref") ? "hgref" : product, version };
}
