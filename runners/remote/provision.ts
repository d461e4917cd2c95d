import { InputError, TargetError } from "../../harness/errors.ts";
import { escapeText } from "./findings.ts";

/** Making a repository may take this many times the limit of a request. */
const PATIENCE = 4;

/** Runs the user's command, and returns the last line that it prints. */
export async function provision(
  command: string,
  folder: string,
  { timeoutSeconds, signal }: { readonly timeoutSeconds: number; readonly signal?: AbortSignal },
): Promise<string> {
  // Files, because a server that the command leaves running would hold a pipe open.
  const [output, errors] = ["url", "errors"].map((prefix) =>
    Deno.makeTempFileSync({ dir: folder, prefix })
  );
  const child = new Deno.Command("/bin/sh", {
    args: ["-c", 'exec > "$1" 2> "$2"; set --; eval "$HGCONFORM_PROVISION"', "sh", output, errors],
    env: { HGCONFORM_PROVISION: command },
    stdin: "null",
    detached: true,
  }).spawn();
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    try {
      Deno.kill(-child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  const seconds = PATIENCE * timeoutSeconds;
  const timer = setTimeout(stop, Math.min(seconds * 1000, 2 ** 31 - 1));
  signal?.addEventListener("abort", stop);
  const { code } = await child.status;
  clearTimeout(timer);
  signal?.removeEventListener("abort", stop);
  const lastLine = (path: string): string => Deno.readTextFileSync(path).trim().split("\n").at(-1)!;
  if (isStopped) throw new TargetError(`the --provision command did not end within ${seconds} s`);
  if (code !== 0) {
    const said = escapeText(lastLine(errors).slice(0, 300));
    throw new TargetError(`the --provision command exits with ${code}${said && `: ${said}`}`);
  }
  if (lastLine(output) === "") throw new InputError("the --provision command prints no URL");
  return lastLine(output);
}
