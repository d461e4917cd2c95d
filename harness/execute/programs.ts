/** Finding programs, and writing small ones. */
import { join, resolve } from "node:path";

export function isExecutable(path: string): boolean {
  try {
    const { isFile, mode } = Deno.statSync(path);
    return isFile && ((mode ?? 0) & 0o111) !== 0;
  } catch {
    return false;
  }
}

/** The absolute path of a program given by path, or by name on the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? [""] : (Deno.env.get("PATH") ?? "").split(":");
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

/** Quotes a word for a POSIX shell, if it needs it. */
export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Writes an executable shell script, and returns its path. */
export function writeShellScript(folder: string, name: string, body: string): string {
  const path = join(folder, name);
  Deno.writeTextFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return path;
}
