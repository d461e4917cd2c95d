import { stdout } from "./streams.ts";

/** Asks a yes-or-no question. The answer may be piped in; end of input or an interrupt is no. */
export function confirm(question: string, signal: AbortSignal): Promise<boolean> {
  const interrupted = new Promise<boolean>((resolve) =>
    signal.addEventListener("abort", () => resolve(false), { once: true })
  );
  const onTerminal = Deno.stdin.isTerminal() && Deno.stderr.isTerminal() && stdout.isTerminal;
  return Promise.race([onTerminal ? askTerminal(question) : askPipe(question), interrupted]);
}

async function askTerminal(question: string): Promise<boolean> {
  const { $ } = await import("dax");
  const answer = await $.maybeConfirm(question, { default: false, noClear: true });
  if (answer !== undefined) return answer;
  // The prompt took Ctrl-C as a key. Passing it on settles the race with the interruption.
  Deno.kill(Deno.pid, "SIGINT");
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return false;
}

/** Reads byte by byte, to leave later answers in the pipe. */
async function askPipe(question: string): Promise<boolean> {
  stdout.write(`${question} [y/N] `);
  const byte = new Uint8Array(1);
  let line = "";
  while (await Deno.stdin.read(byte) && byte[0] !== 10) line += String.fromCharCode(byte[0]);
  const yes = /^y(es)?$/i.test(line.trim());
  if (!Deno.stdin.isTerminal()) stdout.write(yes ? "yes\n" : "no\n");
  return yes;
}
