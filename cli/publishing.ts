/** `--report`: refuses a bad request before the work, and writes the reports after it. */
import { resolve } from "node:path";
import { checkWritable, writeAtomically } from "../harness/atomic_write.ts";
import { InputError } from "../harness/errors.ts";
import { isInside } from "../harness/suite.ts";
import { checkFormat, render } from "../reports/formats.ts";
import type { Report } from "../reports/headline.ts";
import { type Output, stderr, stdout } from "./streams.ts";

interface ReportRequest {
  readonly format: string;
  readonly path: string;
}

const STANDARD_OUTPUT = "-";

/**
 * `work` writes for people to `screen`, which is standard error if a report takes standard output.
 * No report may replace one of the files in `inputs`, or a case in one of its folders.
 */
export async function publishing<T extends Report>(
  words: readonly string[] | undefined,
  inputs: readonly (string | undefined)[],
  work: (screen: Output) => Promise<T>,
): Promise<T> {
  const requests = planReports(words ?? [], inputs.filter((path) => path !== undefined));
  const screen = requests.some(({ path }) => path === STANDARD_OUTPUT) ? stderr : stdout;
  const inActions = Deno.env.get("GITHUB_ACTIONS") === "true";
  // Otherwise GitHub would obey a line of a target's output that looks like a workflow command.
  const token = inActions && crypto.randomUUID();
  if (token) screen.write(`::stop-commands::${token}\n`);
  const report = await work(screen).finally(() => token && screen.write(`::${token}::\n`));
  if (inActions && !requests.some(({ format }) => format === "github")) {
    screen.write(await render("github", report));
  }
  await writeReports(requests, report);
  return report;
}

function readRequest(word: string): ReportRequest {
  const [, format, path] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
  if (!path) throw new InputError(`--report takes FORMAT=FILE, like json=out.json, not "${word}"`);
  // A shell leaves a ~ after the = alone.
  const home = Deno.env.get("HOME");
  return {
    format: format.trim().toLowerCase(),
    path: home ? path.replace(/^~(?=\/)/, () => home) : path,
  };
}

function identityOf(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return resolve(path);
  }
}

function isReadThrough(input: string, file: string): boolean {
  return input === file || isInside(file, input) && /\.t$|\/requirements\.toml$/.test(file);
}

function planReports(words: readonly string[], inputs: readonly string[]): ReportRequest[] {
  const taken = new Set<string>();
  return words.map(readRequest).map(({ format, path }) => {
    checkFormat(format);
    const identity = identityOf(path);
    if (taken.has(identity)) throw new InputError(`two reports would be written to ${path}`);
    if (inputs.some((input) => isReadThrough(identityOf(input), identity))) {
      throw new InputError(`a report would replace ${path}, which this command reads`);
    }
    taken.add(identity);
    if (path !== STANDARD_OUTPUT) checkWritable(path);
    return { format, path };
  });
}

/** One that fails does not keep the others from being written. */
async function writeReports(requests: readonly ReportRequest[], report: Report): Promise<void> {
  const failures: string[] = [];
  for (const { format, path } of requests) {
    try {
      const content = await render(format, report);
      if (path === STANDARD_OUTPUT) stdout.write(content);
      else writeAtomically(path, content);
    } catch (error) {
      // A RangeError: the report is longer than the longest string.
      if (error instanceof RangeError) {
        failures.push(`cannot write ${path}: the report is too large`);
      } else if (error instanceof InputError) failures.push(error.message);
      else throw error;
    }
  }
  if (failures.length > 0) throw new InputError(failures.join("; "));
}
