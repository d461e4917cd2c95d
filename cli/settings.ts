/** The settings file: a table for each subcommand, whose keys are its long options. */
import { type Command, InvalidArgumentError, type Option } from "commander";
import { parse, TomlError } from "smol-toml";
import { InputError } from "../harness/errors.ts";
import { didYouMean } from "../harness/suggest.ts";
import { readTextFile } from "../harness/text_file.ts";

type Refuse = (cause: string) => never;

/** A setting, ready to be applied. */
interface Setting {
  readonly command: Command;
  /** Absent for `paths`. */
  readonly option?: Option;
  readonly value: unknown;
  /** The same on a command line. */
  readonly words: readonly string[];
}

/** These change files or servers, or are about one moment, so they count only when typed. */
const NOT_SETTINGS = [
  "allow-push",
  "allow-foreign-history",
  "update",
  "interactive",
  "update-baseline",
  "watch",
  "failed",
  "generate",
];

/**
 * Gives `command` the settings for what its command line leaves open, and returns them as words.
 * The whole file is checked, so that a mistake does not wait for the day its table is used.
 */
export function applySettings(path: string, command: Command): string[] {
  const words: string[] = [];
  for (const setting of readSettings(path, command.parent!)) {
    if (setting.command !== command) continue;
    if (setting.option) {
      const name = setting.option.attributeName();
      if (command.getOptionValueSource(name) === "cli") continue;
      command.setOptionValueWithSource(name, setting.value, "config");
    } else if (command.processedArgs.at(-1).length > 0) continue;
    else command.processedArgs[command.processedArgs.length - 1] = setting.value;
    words.push(...setting.words);
  }
  return words;
}

function readSettings(path: string, program: Command): Setting[] {
  const { text } = readTextFile(path);
  const lines = text.split("\n");
  return Object.entries(parseToml(text, path)).flatMap(([name, table]) => {
    const start = lineOf(name, lines, 0);
    const refuseAt = (line: number): Refuse => (cause) => {
      throw new InputError(`${path}:${line + 1}: ${cause}`);
    };
    const refuse: Refuse = refuseAt(start);
    if (typeof table !== "object" || table === null || Array.isArray(table)) {
      refuse(`${name} must stand below the name of a subcommand, like [run]`);
    }
    const command = program.commands.find((command) => command.name() === name) ??
      refuse(
        `there is no subcommand "${name}"${
          didYouMean(
            name,
            program.commands.map((one) => one.name()),
          )
        }`,
      );
    return Object.entries(table)
      .map(([key, value]) => readSetting(command, key, value, refuseAt(lineOf(key, lines, start))));
  });
}

function parseToml(text: string, path: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const line = text.split("\n")[error.line - 1] ?? "";
    const cause = /[\u201c\u201d\u2018\u2019]/.test(line)
      ? 'it has typographic quotes; write " instead'
      : line.includes("\xa0")
      ? "it has a non-breaking space"
      : /^\s*[\w-]+\s*=\s*[^\s"'[{\d]/.test(line) && !/=\s*(true|false)\b/.test(line)
      ? "a text needs quotes around it"
      : error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new InputError(`${path}:${error.line}: ${cause}`);
  }
}

/** The parser keeps no places, so the line is the first from `start` on that begins with the key. */
function lineOf(key: string, lines: readonly string[], start: number): number {
  const pattern = new RegExp(`^\\s*\\[*\\s*(?:\\w+\\.)?["']?${RegExp.escape(key)}["']?\\s*[=.\\]]`);
  return Math.max(start, lines.findIndex((line, at) => at >= start && pattern.test(line)));
}

function keyOf(option: Option): string {
  return option.name().replace(/^no-/, "");
}

function readSetting(command: Command, key: string, given: unknown, refuse: Refuse): Setting {
  const takesPaths = command.registeredArguments.at(-1)?.name() === "path";
  if (key === "paths" && takesPaths) {
    const words = wordsOf(given, key, refuse);
    return { command, value: words, words: words.map((word) => word.replace(/^-/, "./-")) };
  }
  if (NOT_SETTINGS.includes(key)) {
    refuse(`${key} cannot be a setting; give --${key} when you mean it`);
  }
  const keys = [...command.options.map(keyOf), ...takesPaths ? ["paths"] : []];
  const option = command.options.find((option) => keyOf(option) === key) ??
    refuse(`[${command.name()}] has no setting "${key}"${didYouMean(key, keys)}`);
  if (!option.required) {
    if (typeof given !== "boolean") refuse(`${key} is true or false, without quotes`);
    return { command, option, value: given, words: given === option.negate ? [] : [option.long!] };
  }

  const words = wordsOf(given, key, refuse);
  let value: unknown;
  for (const word of words) {
    try {
      value = option.parseArg ? option.parseArg(word, value) : word;
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      refuse(`${key} cannot be "${word}". ${error.message}`);
    }
  }
  if (words.length !== 1 && !Array.isArray(value ?? [])) {
    refuse(`${key} takes one value, not a list`);
  }
  return { command, option, value, words: words.flatMap((word) => [option.long!, word]) };
}

function wordsOf(value: unknown, key: string, refuse: Refuse): string[] {
  return [value].flat().map((item) =>
    typeof item === "string" || typeof item === "number"
      ? String(item)
      : refuse(`${key} takes a text in quotes, a number, or a list of those`)
  );
}
