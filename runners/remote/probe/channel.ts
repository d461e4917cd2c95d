/**
 * The `probe` of the server cases is a few lines of shell, so that a step costs no start of a
 * runtime and all steps share one connection. For a call:
 *
 * 1. The script writes the case's name and its arguments to a file, and its pid to a FIFO.
 * 2. This process writes the output to a file, and the pid and the exit code to another FIFO.
 */
import { InputError } from "../../../harness/errors.ts";
import { shellQuote, writeShellScript } from "../../../harness/execute/programs.ts";
import type { TargetPlace } from "../../../harness/target.ts";

export interface Reply {
  /** One line of printable ASCII. */
  readonly line: string;
  readonly exitCode: number;
}

export type ProbeHandler = (caseName: string, words: readonly string[]) => Promise<Reply>;

const SCRIPT = `printf '%s\\0' "$TESTNAME" "$@" > arguments && echo $$ > calls || exit 255
while read -r pid code; do
  [ "$pid" = $$ ] && IFS= read -r line < output && printf '%s\\n' "$line" && exit "$code"
done < replies
exit 255`;

/** Puts `probe` on the PATH of the cases, and answers it until the returned function is called. */
export async function serveProbe(
  { bin, scratch }: TargetPlace,
  handle: ProbeHandler,
): Promise<() => Promise<void>> {
  const paths = [`${scratch}/calls`, `${scratch}/replies`];
  const { success } = await new Deno.Command("mkfifo", { args: paths }).output();
  if (!success) throw new InputError(`cannot make a FIFO in ${scratch}`);
  writeShellScript(bin, "probe", `cd ${shellQuote(scratch)} || exit 255\n${SCRIPT}`);
  // Held open for both, neither FIFO ever ends or makes an opener wait.
  const open = (path: string): Deno.FsFile => Deno.openSync(path, { read: true, write: true });
  const [calls, replies] = paths.map(open);
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  let isStopping = false;

  const serving = (async () => {
    const buffer = new Uint8Array(64);
    try {
      for (
        let size = await calls.read(buffer);
        size && !isStopping;
        size = await calls.read(buffer)
      ) {
        const pid = decoder.decode(buffer.subarray(0, size)).trim();
        const [name, ...words] = Deno.readTextFileSync(`${scratch}/arguments`).split("\0");
        const { line, exitCode } = await handle(name, words.slice(0, -1));
        Deno.writeTextFileSync(`${scratch}/output`, `${line}\n`);
        replies.writeSync(encoder.encode(`${pid} ${exitCode}\n`));
      }
    } catch (error) {
      // With no script, later steps fail at once. A waiting one sees its FIFO end.
      Deno.removeSync(`${bin}/probe`);
      return error;
    } finally {
      replies.close();
    }
  })();

  return async () => {
    isStopping = true;
    // A read cannot be cancelled, only satisfied.
    using waker = open(paths[0]);
    waker.writeSync(encoder.encode("\n"));
    const failure = await serving;
    calls.close();
    if (failure) throw failure;
  };
}
