/**
 * Checks the harness against Mercurial's own tests: every .t file must print back byte for byte,
 * and every listed file must pass. A list has a group and a file name on each line.
 */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { fromArray } from "../harness/bytes.ts";
import { causeOf, InputError, TargetError } from "../harness/errors.ts";
import { run } from "../harness/run.ts";
import { parse, print } from "../harness/transcript/parse.ts";
import { plan } from "../harness/transcript/plan.ts";
import { plain, renderCase, renderSummary } from "../reports/terminal.ts";
import { resolveTarget } from "../runners/resolve.ts";

const USAGE = "usage: deno task upstream TESTS-FOLDER [--list FILE] [--group NAME] " +
  "[--target reference|PROGRAM] [--jobs N]";

function checkRoundTrips(folder: string): boolean {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => name.endsWith(".t")).sort();
  const faults = names.flatMap((name) => {
    const bytes = Deno.readFileSync(join(folder, name));
    try {
      const transcript = parse(bytes);
      plan(transcript, () => true);
      return fromArray(print(transcript)) === fromArray(bytes) ? [] : [`${name}: prints otherwise`];
    } catch (error) {
      return [`${name}: ${causeOf(error)}`];
    }
  });
  for (const fault of faults) console.log(fault);
  console.log(`${names.length - faults.length} of ${names.length} files parse and print back`);
  return names.length > 0 && faults.length === 0;
}

function listedFiles(list: string, group: string | undefined): string[] {
  const names = Deno.readTextFileSync(list).split("\n").map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first !== "" && !first.startsWith("#"))
    .filter(([first]) => group === undefined || first === group)
    .map((words) => words.at(-1)!);
  if (names.length === 0) {
    throw new InputError(`${list} lists no file${group ? ` in ${group}` : ""}`);
  }
  return names;
}

async function main(): Promise<boolean> {
  const { values, positionals: [folder, ...surplus] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      list: { type: "string" },
      group: { type: "string" },
      target: { type: "string", default: "hg" },
      jobs: { type: "string" },
    },
  });
  if (!folder || surplus.length > 0) throw new InputError(USAGE);
  const roundTrips = checkRoundTrips(folder);
  const list = values.list ?? join(import.meta.dirname!, "upstream_tests.txt");
  const interruption = new AbortController();
  Deno.addSignalListener("SIGINT", () => interruption.abort());
  const result = await run({
    paths: listedFiles(list, values.group).map((name) => join(folder, name)),
    target: resolveTarget(values.target),
    jobs: values.jobs === undefined ? undefined : Number(values.jobs),
    env: { PYTHONDONTWRITEBYTECODE: "1" },
    signal: interruption.signal,
    onCase: (one) => console.log(renderCase(one, plain).trimEnd()),
  });
  console.log(renderSummary(result, plain).trimEnd());
  return roundTrips && result.cases.every(({ status }) => status === "pass");
}

try {
  Deno.exit(await main() ? 0 : 1);
} catch (error) {
  console.error(`upstream: ${causeOf(error)}`);
  Deno.exit(error instanceof TargetError ? 3 : 2);
}
