/** What a case keeps of the user's environment, though it gets a home and settings of its own. */
import { resolve } from "node:path";
import { isExecutable, shellQuote } from "./programs.ts";

type Variables = Readonly<Record<string, string>>;

/** Mercurial's `tests` folder, if `$RUNTESTDIR` names it: an extension's tests use its helpers. */
export function mercurialTestsFolder(): string | undefined {
  const folder = Deno.env.get("RUNTESTDIR");
  return folder && isExecutable(`${folder}/run-tests.py`) ? resolve(folder) : undefined;
}

/** Where tools that were installed below the real home are found once `$HOME` has moved. */
export function toolHomes(user: Variables): Variables {
  const homes: Record<string, string> = {};
  if (!user.HOME) return homes;
  const defaults = { PYTHONUSERBASE: ".local", CARGO_HOME: ".cargo", RUSTUP_HOME: ".rustup" };
  for (const [name, folder] of Object.entries(defaults)) {
    const path = `${user.HOME}/${folder}`;
    if (user[name] === undefined && isDirectory(path)) homes[name] = path;
  }
  return homes;
}

function isDirectory(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}

/** The script behind `$HGTEST_RESTOREENV`, which undoes what the harness set or removed. */
export function restoringScript(user: Variables, setByHarness: readonly string[]): string {
  const isRestored = (name: string): boolean =>
    /^[A-Za-z]\w*$/.test(name) && !["PYTHON", "TESTDIR", "TESTTMP", "PWD"].includes(name);
  return [
    ...setByHarness.filter(isRestored).map((name) => `unset ${name}\n`),
    ...Object.keys(user).filter(isRestored)
      .map((name) => `export ${name}=${shellQuote(user[name])}\n`),
  ].join("");
}
