import { basename, dirname, join } from "node:path";
import { InputError } from "./errors.ts";
import { type Deviation, type Level, LEVELS, type Requirement } from "./result.ts";
import { isInside, SUITE_ROOT, suiteName } from "./suite.ts";
import { isPresent, readTextFile } from "./text_file.ts";
import { isRequirementId } from "./transcript/parse.ts";

type Table = Readonly<Record<string, unknown>>;
type Refuse = (cause: string) => never;

/** Reads the requirements.toml of a folder. A folder without one has no requirements. */
export async function loadRequirements(folder: string): Promise<Requirement[]> {
  const path = join(folder, "requirements.toml");
  const builtIn = isInside(path, SUITE_ROOT);
  const name = builtIn ? suiteName(path) : path;
  if (!isPresent(path)) return [];
  return await parseRequirements(
    readTextFile(path).text,
    name,
    dirname(folder) === SUITE_ROOT ? basename(folder) : null,
  );
}

/** `name` appears in errors. If `area` is given, every id has to start with it. */
export async function parseRequirements(
  source: string,
  name: string,
  area: string | null = null,
): Promise<Requirement[]> {
  const toml = await import("smol-toml");
  let tables: Table;
  try {
    tables = toml.parse(source);
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    throw new InputError(`${name}:${error.line}: ${error.message.split("\n")[0]}`);
  }
  return Object.entries(tables).map(([id, table]) => {
    const refuse: Refuse = (cause) => {
      const line = source.split("\n").findIndex((text) => /^\s*\[/.test(text) && text.includes(id));
      throw new InputError(`${name}:${Math.max(line, 0) + 1}: ${id}: ${cause}`);
    };
    if (!isRequirementId(id)) refuse('an id is written in quotes, like ["area.topic.rule"]');
    if (area !== null && !id.startsWith(`${area}.`)) refuse(`the id must start with "${area}."`);
    return toRequirement(id, table, refuse);
  });
}

function toRequirement(id: string, value: unknown, refuse: Refuse): Requirement {
  const table = tableWith(["level", "text", "source", "deviations"], value, refuse);
  const level = textOf(table, "level", refuse) as Level;
  if (!LEVELS.includes(level)) refuse(`level is "${level}", not one of ${LEVELS.join(", ")}`);
  const deviations = table.deviations ?? [];
  if (!Array.isArray(deviations)) refuse(`write each deviation as [["${id}".deviations]]`);
  return {
    id,
    area: id.slice(0, id.indexOf(".")),
    level,
    text: textOf(table, "text", refuse),
    source: textOf(table, "source", refuse),
    ...deviations.length > 0 && { deviations: deviations.map((one) => toDeviation(one, refuse)) },
  };
}

function toDeviation(value: unknown, refuse: Refuse): Deviation {
  const table = tableWith(["target", "evidence", "command", "output"], value, refuse);
  const target = textOf(table, "target", refuse);
  if (!/^\S+ \d\S*$/.test(target)) refuse('a deviation\'s target is like "Mercurial 6.3.2"');
  if (/^(hgref|reference) /i.test(target)) refuse("the reference may not deviate");
  const { output } = table;
  if (!Array.isArray(output) || output.some((line) => typeof line !== "string")) {
    refuse("a deviation's output is a list of lines");
  }
  const evidence = textOf(table, "evidence", refuse);
  return { target, evidence, command: textOf(table, "command", refuse), output };
}

function tableWith(keys: readonly string[], value: unknown, refuse: Refuse): Table {
  if (typeof value !== "object" || value === null) refuse("expected a table");
  const stranger = Object.keys(value).find((key) => !keys.includes(key));
  if (stranger !== undefined) refuse(`unknown key "${stranger}" (known: ${keys.join(", ")})`);
  return value as Table;
}

function textOf(table: Table, key: string, refuse: Refuse): string {
  const value = table[key];
  if (typeof value !== "string" || value.trim() === "") refuse(`"${key}" needs a text`);
  return value.trim().replace(/\s*\n\s*/g, " ");
}
