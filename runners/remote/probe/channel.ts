/**
 * The `probe` of the server cases is a few lines of shell, so that a step costs no start of a
 * runtime and all steps share one connection. It talks to this process through two FIFOs:
 *
 * - a call is its pid, a count of words, the case's name and the words, each ended by a NUL;
 * - a reply is a line with the pid, the exit code and the output.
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

/** A reply fits into a FIFO at once, so that writing it never waits. */
const LONGEST_LINE = 4000;

function script(calls: string, replies: string): string {
  return `printf '%s\\0' $$ $# "$TESTNAME" "$@" > ${shellQuote(calls)} || exit 255
while read -r pid code line; do
  [ "$pid" = $$ ] && printf '%s\\n' "$line" && exit "$code"
done < ${shellQuote(replies)}
exit 255`;
}

/** Puts `probe` on the PATH of the cases, and answers it until the returned function is called. */
export async function serveProbe(
  { bin, scratch }: TargetPlace,
  handle: ProbeHandler,
): Promise<() => Promise<void>> {
  const paths = [`${scratch}/calls`, `${scratch}/replies`];
  const { success } = await new Deno.Command("mkfifo", { args: paths }).output();
  if (!success) throw new InputError(`cannot make a FIFO in ${scratch}`);
  writeShellScript(bin, "probe", script(paths[0], paths[1]));
  // Held open for both, neither FIFO ever ends or makes an opener wait.
  const open = (path: string): Deno.FsFile => Deno.openSync(path, { read: true, write: true });
  const [calls, replies] = paths.map(open);
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  let isStopping = false;

  const serving = (async () => {
    const buffer = new Uint8Array(4096);
    try {
      for (let text = ""; !isStopping;) {
        const size = await calls.read(buffer) ?? 0;
        text += decoder.decode(buffer.subarray(0, size), { stream: true });
        const [pid, count, name, ...words] = text.split("\0").slice(0, -1);
        if (isStopping || name === undefined || words.length < Number(count)) continue;
        text = "";
        const { line, exitCode } = await handle(name, words);
        replies.writeSync(encoder.encode(`${pid} ${exitCode} ${line.slice(0, LONGEST_LINE)}\n`));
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
