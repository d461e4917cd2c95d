import { join } from "node:path";
import { causeOf, TargetError } from "../../harness/errors.ts";
import { findProgram, shellQuote, writeShellScript } from "../../harness/execute/programs.ts";
import type { RunningTarget, Target, TargetPlace } from "../../harness/target.ts";
import { askVersion } from "./version.ts";

/** Hooks and ssh nest a few calls of `hg`; this many means that the target calls itself. */
const MAX_NESTING = 16;

/** Any program with Mercurial's command line, given by path or by its name on the PATH. */
export function commandTarget(name: string): Target {
  return { start: (place) => start(name, place) };
}

async function start(name: string, place: TargetPlace): Promise<RunningTarget> {
  if (name === "") throw new TargetError("cannot start the target: its name is empty");
  const program = findProgram(name);
  if (!program) throw new TargetError(`cannot start ${name}: ${whyNotFound(name)}`);
  const interpreter = interpreterLine(program);
  if (/^\S+\r$|\/env\s.*\r$/.test(interpreter)) {
    throw new TargetError(
      `cannot start ${name}: its #! line ends in CRLF; save it with LF line ends`,
    );
  }

  // A wrapper that runs `hg` by name means the user's hg, and must not be led back to itself.
  const path = Deno.env.get("PATH") ?? "";
  const trace = join(place.scratch, "called-hg");
  writeShellScript(place.bin, "hg", `: > ${shellQuote(trace)}`);
  let answer = await askVersion(name, program, `${place.bin}:${path}`, place).catch((error) => {
    if (!isFile(trace)) throw error;
  });
  const wrapsHg = isFile(trace);
  if (wrapsHg || !answer) answer = await askVersion(name, program, path, place);

  writeShellScript(
    place.bin,
    "hg",
    [
      "export HGCONFORM_NESTING=$((${HGCONFORM_NESTING:-0} + 1))",
      `if [ "$HGCONFORM_NESTING" -gt ${MAX_NESTING} ]; then`,
      "  echo 'hgconform: the target keeps calling hg, which is the target itself' >&2; exit 126",
      "fi",
      ...wrapsHg ? [`PATH=${shellQuote(path)}:$PATH`] : [],
      `exec ${shellQuote(program)} "$@"`,
    ].join("\n"),
  );
  return {
    info: { name, version: "unknown", ...answer.release },
    // Helpers that import Mercurial need the interpreter that Mercurial is installed for.
    python: /^(?:\S*\/env +)?(\S*python[\d.]*)(?:\s|$)/.exec(interpreter)?.[1],
    features: /\/chg$/.test(program) ? { chg: true } : {},
    warnings: answer.release ? [] : [`"${name} version" names no version; is it a Mercurial?`],
  };
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

function whyNotFound(name: string): string {
  if (/^(https?|ssh):\/\//i.test(name)) return "it is a URL; hgconform validate judges a server";
  const isPath = name.includes("/");
  try {
    if (Deno.statSync(name).isDirectory) return "it is a directory";
    return isPath ? "it is not executable" : `it is not on the PATH; did you mean ./${name}?`;
  } catch (error) {
    const [first, ...words] = name.trim().split(/\s+/);
    if (words.length > 0 && findProgram(first)) {
      return "a target is one program, without arguments; put the command in a script";
    }
    return isPath ? causeOf(error) : "it is not on the PATH";
  }
}

/** What follows a script's `#!`; empty for any other program. */
function interpreterLine(program: string): string {
  try {
    using file = Deno.openSync(program);
    const head = new Uint8Array(256);
    file.readSync(head);
    return /^#! *([^\n\0]*)/.exec(new TextDecoder().decode(head))?.[1] ?? "";
  } catch {
    return "";
  }
}
