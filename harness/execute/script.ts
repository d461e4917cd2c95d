import type { Bytes } from "../bytes.ts";
import type { DialectName } from "../result.ts";
import type { Step } from "../transcript/plan.ts";

export interface Script {
  readonly text: Bytes;
  /** Each step's output is followed by this prefix, then `INDEX_EXITCODE` and a newline. */
  readonly marker: Bytes;
}

/** Runs the statements of a block in one namespace, as Python's prompt would. */
const PYTHON_PROMPT = `import os, sys
statements = []
for line in sys.stdin.read().split("\\n"):
    if line.startswith(">>> "): statements.append([])
    if line[:4] in (">>> ", "... "): statements[-1].append(line[4:] + "\\n")
first, descriptor, salt = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
del sys.argv[1:]
names = {}
for offset, lines in enumerate(statements):
    if offset: os.write(descriptor, ("\\036%s%d_0\\n" % (salt, first + offset - 1)).encode())
    code = compile("".join(lines), "<heredoc>", "single")
    try: exec(code, names)
    except Exception as error: sys.stderr.flush(); print(repr(error))
    sys.stdout.flush(); sys.stderr.flush()`;

/**
 * One shell script for all steps, with a marker after each.
 *
 * Output cannot forge a marker: it is random, and it starts with a byte that the script only
 * spells as an escape, so printing or tracing the script does not produce one. Markers go to a
 * descriptor of their own, so `exec >file` does not lose them. The index and exit code pass
 * through a variable, so a step that ends in `|` or `&&` repeats an old marker and is caught.
 * Commands have the line numbers that they have in the scripts of run-tests.py and cram.
 */
export function buildScript(steps: readonly Step[], dialect: DialectName): Script {
  const salt = crypto.randomUUID().replaceAll("-", "");
  const descriptor = unusedDescriptor(steps);
  const lines = [`exec 2>&1 ${descriptor}>&1`];
  for (let index = 0; index < steps.length; index++) {
    if (steps[index].language === "shell") lines.push(shellSource(steps[index], dialect));
    else {
      const first = index;
      while (steps[index + 1]?.continuesPython) index++;
      lines.push(
        `"\${PYTHON:-python3}" -c '${PYTHON_PROMPT}' ${first} ${descriptor} ${salt} <<END${salt}`,
        ...steps.slice(first, index + 1).map(({ source }) => `>>> ${source.join("\n... ")}`),
        `END${salt}`,
      );
    }
    lines.push(
      `{ __step=${index}_$?; } 2>&-; { \\command printf \\\\036${salt}%s\\\\n "\${__step-}"; } ` +
        `2>&- >&${descriptor}`,
    );
  }
  return { text: `${lines.join("\n")}\n`, marker: `\x1e${salt}` };
}

function shellSource({ source }: Step, dialect: DialectName): Bytes {
  const text = source.join("\n");
  // After a failed `cd`, later steps would work on the wrong files.
  if (dialect === "hg" && /^[ \t]*cd[ \t]+[^ \t\n;&|#\\]+[ \t]*$/.test(text)) {
    return `${text} || exit 1`;
  }
  return text.endsWith("\\") ? `${text}\n` : text;
}

/** POSIX shells offer only descriptors up to 9. */
function unusedDescriptor(steps: readonly Step[]): number {
  const source = steps.map(({ source }) => source.join("\n")).join("\n");
  const used = new Set(source.match(/\b\d(?=[<>])/g));
  return [7, 8, 9, 6, 5, 4, 3].find((descriptor) => !used.has(String(descriptor))) ?? 7;
}
