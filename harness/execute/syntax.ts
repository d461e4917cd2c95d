import { type Bytes, toArray } from "../bytes.ts";

/** Asks the shell, without running anything, why a command is not complete in itself. */
export async function syntaxFault(
  shell: readonly string[],
  source: Bytes,
): Promise<string | undefined> {
  const complaint = await parseOnly(shell, `${source}\n`);
  if (complaint !== null) {
    const cause = complaint.trim().split("\n")[0].replace(/^.*?\d+: (?:syntax error: )?/i, "");
    return /quoted string|matching `['"`]/.test(cause)
      ? "the command has an unclosed quote"
      : `the shell cannot parse the command: ${cause}`;
  }
  // A lone parenthesis is an error everywhere but inside a here-document.
  return await parseOnly(shell, `${source}\n\n)\n`) === null
    ? "the command has an unclosed here-document"
    : undefined;
}

async function parseOnly(shell: readonly string[], script: Bytes): Promise<string | null> {
  const child = new Deno.Command(shell[0], {
    args: [...shell.slice(1), "-n"],
    env: { LC_ALL: "C" },
    stdin: "piped",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  const [{ success, stderr }] = await Promise.all([
    child.output(),
    // The shell stops reading at the first error.
    ReadableStream.from([toArray(script)]).pipeTo(child.stdin).catch(() => {}),
  ]);
  return success ? null : new TextDecoder().decode(stderr);
}
