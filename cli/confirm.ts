import { stdout } from "./streams.ts";

/** Asks a yes-or-no question. The answer may be piped in; end of input or an interrupt is no. */
export async function confirm(question: string, signal: AbortSignal): Promise<boolean> {
  stdout.write(`${question} [y/N] `);
  const interrupted = new Promise<string>((resolve) =>
    signal.addEventListener("abort", () => resolve(""), { once: true })
  );
  const answer = await Promise.race([readLine(), interrupted]);
  if (!Deno.stdin.isTerminal()) stdout.write(`${answer}\n`);
  return /^y(es)?$/i.test(answer);
}

/** Reads byte by byte, to leave later answers in the pipe. */
async function readLine(): Promise<string> {
  const byte = new Uint8Array(1);
  let line = "";
  while (await Deno.stdin.read(byte) && byte[0] !== 10) line += String.fromCharCode(byte[0]);
  return line.trim();
}
