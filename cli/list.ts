import type { Command } from "commander";
import { type Coverage, coverageOf } from "../harness/coverage.ts";
import { InputError } from "../harness/errors.ts";
import { type Level, LEVELS } from "../harness/result.ts";
import { suiteFolders } from "../harness/catalogue.ts";
import { namesOf } from "../harness/select.ts";
import { didYouMean } from "../harness/suggest.ts";
import { isWithin } from "../harness/verdict.ts";
import { visible } from "../reports/visible.ts";
import { levelOption, onlyOption } from "./arguments.ts";
import { stdout } from "./streams.ts";

interface ListFlags {
  readonly only?: readonly string[];
  readonly level?: Level;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  hgconform list --only bundle2 --level must
  hgconform list --json tests/`;

export function addList(program: Command): void {
  program.command("list")
    .description("show the requirements, and the cases that check them")
    .argument("[path...]", ".t files and folders (default: the built-in suite)")
    .addOption(onlyOption())
    .addOption(levelOption("leave out the levels that are more lenient"))
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(list);
}

async function list(paths: string[], { only = [], level = "may", json }: ListFlags): Promise<void> {
  const { requirements, unknown } = await coverageOf(paths.length > 0 ? paths : suiteFolders());
  for (const [id, [{ path, line }]] of unknown) {
    throw new InputError(`${path}:${line}: unknown requirement ${id}`);
  }
  const stranger = only.find((name) => !requirements.some(({ id }) => isWithin(id, name)));
  if (stranger !== undefined) {
    const hint = didYouMean(stranger, namesOf(requirements.map(({ id }) => id)));
    throw new InputError(`no area or requirement "${stranger}"${hint}`);
  }
  const chosen = requirements.filter((one) =>
    LEVELS.indexOf(one.level) <= LEVELS.indexOf(level) &&
    (only.length === 0 || only.some((name) => isWithin(one.id, name)))
  );
  if (json) return stdout.write(`${JSON.stringify(chosen, null, 1)}\n`);
  const counts = LEVELS.map((name) =>
    `${chosen.filter((one) => one.level === name).length} ${name.toUpperCase()}`
  );
  stdout.write(`${chosen.map(describe).join("")}${chosen.length} in all: ${counts.join(", ")}\n`);
}

function describe(requirement: Coverage["requirements"][number]): string {
  const { id, level, text, source, checks, deviations = [] } = requirement;
  const details = [
    text,
    `source: ${source}`,
    `checked by: ${checks.map(({ path, line }) => `${path}:${line}`).join(", ") || "nothing"}`,
    ...deviations.map(({ target, evidence }) => `known deviation of ${target}: ${evidence}`),
  ];
  const heading = `${stdout.paint("bold", id)} (${level.toUpperCase()})`;
  return `${heading}\n${details.map((line) => `  ${visible(line)}\n`).join("")}\n`;
}
