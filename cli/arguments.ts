/** Parsers for the option values that several subcommands take. */
import { InvalidArgumentError, Option } from "commander";
import { shellQuote } from "../harness/execute/programs.ts";
import { LEVELS, type Shard } from "../harness/result.ts";
import { FORMAT_NAMES } from "../reports/formats.ts";

export function wholeNumber(word: string): number {
  if (!/^0*[1-9]\d{0,5}$/.test(word)) {
    throw new InvalidArgumentError("Give a whole number above 0.");
  }
  return Number(word);
}

export function seconds(word: string): number {
  const value = Number(word);
  if (!(value > 0 && Number.isFinite(value))) {
    throw new InvalidArgumentError("Give seconds above 0.");
  }
  return value;
}

export function shard(word: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(word)?.slice(1).map(Number) ?? [];
  if (!(index >= 1 && index <= count)) {
    throw new InvalidArgumentError("Give I/N, with I from 1 to N.");
  }
  return { index, count };
}

export function repeated(word: string, earlier: readonly string[] = []): string[] {
  return [...earlier, word];
}

export function onlyOption(): Option {
  return new Option("--only <name>", "an area, a group or a requirement; repeatable")
    .argParser((word, earlier: string[] = []) => [...earlier, ...word.trim().split(/\s*,\s*/)]);
}

export function levelOption(description: string): Option {
  const option = new Option("--level <level>", description).choices(LEVELS);
  // Reports print the levels in capitals, and people type what they read.
  const choose = option.parseArg!;
  return option.argParser((word, earlier) => choose(word.trim().toLowerCase(), earlier));
}

export function reportOption(): Option {
  return new Option(
    "--report <format=file>",
    `write a report, to - for standard output; repeatable: ${FORMAT_NAMES.join(", ")}`,
  )
    .argParser(repeated);
}

let settingWords: readonly string[] = [];

/** Makes the settings part of `commandWords`, so that the command repeats without their file. */
export function recordSettings(words: readonly string[]): void {
  settingWords = words;
}

/** This invocation, word by word. */
export function commandWords(): string[] {
  const end = Deno.args.includes("--") ? Deno.args.indexOf("--") : Deno.args.length;
  return ["hgconform", ...Deno.args.toSpliced(end, 0, ...settingWords)];
}

/** This invocation, as a shell command. */
export function commandLine(): string {
  return commandWords().map(shellQuote).join(" ");
}
