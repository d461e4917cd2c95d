/** Mercurial's option syntax. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { parseInteger, quoteBytes, splitOnce } from "../../formats/strings.ts";
import type { OptionSpec, OptionSpecs, OptionValues } from "../command.ts";

export const GLOBAL_OPTIONS = {
  repository: {
    type: "string",
    short: "R",
    value: "REPO",
    help: "the repository or bundle to use",
  },
  cwd: { type: "string", value: "DIR", help: "run in this directory" },
  noninteractive: { type: "flag", short: "y", help: "take the first choice at every prompt" },
  quiet: { type: "flag", short: "q", help: "say less" },
  verbose: { type: "flag", short: "v", help: "say more" },
  color: {
    type: "string",
    value: "TYPE",
    help: "when to use colour: always, auto, never or debug",
  },
  config: { type: "list", value: "CONFIG", help: "a setting, as section.name=value" },
  debug: { type: "flag", help: "say much more" },
  debugger: { type: "flag", help: "not supported", hidden: true },
  encoding: { type: "string", value: "ENCODE", help: "the character encoding" },
  encodingmode: { type: "string", value: "MODE", help: "strict, replace or ignore" },
  traceback: { type: "flag", help: "show where an error arose" },
  time: { type: "flag", help: "report the time taken" },
  profile: { type: "flag", help: "not supported", hidden: true },
  version: { type: "flag", help: "show the version and stop" },
  help: { type: "flag", short: "h", help: "show help and stop" },
  hidden: { type: "flag", help: "accepted; no changeset is ever hidden" },
  pager: { type: "string", value: "TYPE", help: "accepted; there is no pager" },
} as const;

export type GlobalOptions = OptionValues<typeof GLOBAL_OPTIONS>;

/** A call that does not fit a command's usage, which is shown after the message. */
export class UsageError extends Abort {
  constructor(message: ByteString, readonly command?: string) {
    super(message, { kind: "input" });
  }

  override get headline(): ByteString {
    return `${this.command === undefined ? "hg" : `hg ${this.command}`}: ${this.message}`;
  }
}

export interface ParsedArguments<Specs extends OptionSpecs> {
  readonly options: OptionValues<Specs>;
  readonly args: ByteString[];
  /** Whether a `--` ended the options. */
  readonly terminated: boolean;
}

type Value = OptionValues<OptionSpecs>[string];

const EMPTY_VALUES = { flag: undefined, string: "", number: 0 } as const;
const NEVER_NEGATED = ["noninteractive", "help", "version"];

function initialValue(spec: OptionSpec): Value {
  return spec.default ?? (spec.type === "list" ? [] : EMPTY_VALUES[spec.type]);
}

function negation(name: string): string {
  return name.startsWith("no-") ? name.slice(3) : `no-${name}`;
}

/** Every long spelling, with the option it sets and the value it gives a flag. */
function spellings(specs: OptionSpecs): Map<string, readonly [name: string, value: boolean]> {
  const all = new Map<string, readonly [string, boolean]>();
  for (const [name, { type }] of Object.entries(specs)) {
    all.set(name, [name, true]);
    if (type !== "flag" || NEVER_NEGATED.includes(name) || negation(name) in specs) continue;
    all.set(negation(name), [name, false]);
  }
  return all;
}

/** Options may stand among the arguments, unless `stopAtArgument`; `--` ends them. */
export function parseArguments<Specs extends OptionSpecs>(
  words: readonly ByteString[],
  specs: Specs,
  { command, stopAtArgument }: { command?: string; stopAtArgument?: boolean } = {},
): ParsedArguments<Specs> {
  const options: Record<string, Value> = Object.create(null);
  for (const name in specs) options[name] = initialValue(specs[name]);
  const args: ByteString[] = [];
  let next = 0, terminated = false;
  const fail = (shown: string, cause: string): never => {
    throw new UsageError(`option ${shown} ${cause}`, command);
  };
  const assign = (name: string, shown: string, attached: ByteString | undefined): void => {
    const text = attached ?? words[next++] ?? fail(shown, "requires argument");
    const { type } = specs[name];
    if (type === "list") (options[name] as ByteString[]).push(text);
    else if ((options[name] = type === "number" ? parseInteger(text) : text) === undefined) {
      const message = `invalid value ${quoteBytes(text)} for option ${shown}, expected int`;
      throw new Abort(message, { kind: "input" });
    }
  };
  const complete = (typed: ByteString): readonly [string, string, boolean] => {
    const known = spellings(specs);
    const fits = known.has(typed) ? [typed] : [...known.keys()].filter((s) => s.startsWith(typed));
    if (fits.length !== 1) fail(`--${typed}`, fits[0] ? "not a unique prefix" : "not recognized");
    return [fits[0], ...known.get(fits[0])!];
  };
  const readLong = (word: ByteString): void => {
    const [typed, attached] = splitOnce(word.slice(2), "=");
    const [spelling, name, value] = Object.hasOwn(specs, typed)
      ? [typed, typed, true]
      : complete(typed);
    if (specs[name].type !== "flag") assign(name, `--${spelling}`, attached);
    else if (attached !== undefined) fail(`--${spelling}`, "must not have an argument");
    else options[name] = value;
  };
  const readShort = (word: ByteString): void => {
    for (let at = 1; at < word.length; at++) {
      const name = Object.keys(specs).findLast((each) => specs[each].short === word[at]) ??
        fail(`-${word[at]}`, "not recognized");
      if (specs[name].type === "flag") options[name] = true;
      else return assign(name, `-${word[at]}`, word.slice(at + 1) || undefined);
    }
  };
  while (next < words.length) {
    const word = words[next++];
    if ((terminated = word === "--")) break;
    if (word.startsWith("--")) readLong(word);
    else if (word.startsWith("-") && word !== "-") readShort(word);
    else if (args.push(word) && stopAtArgument) break;
  }
  return {
    options: options as OptionValues<Specs>,
    args: args.concat(words.slice(next)),
    terminated,
  };
}

export interface EarlyOptions {
  readonly config: ByteString[];
  readonly cwd: ByteString[];
  readonly repository: ByteString[];
  /** The words that are none of these. */
  readonly others: ByteString[];
}

/**
 * The options that decide which settings and aliases exist, so they are read before the rest.
 * With `strict` they count only before the command's name, where no command's value can be.
 */
export function scanEarlyOptions(words: readonly ByteString[], strict = false): EarlyOptions {
  const early: EarlyOptions = { config: [], cwd: [], repository: [], others: [] };
  let at = 0;
  for (; at < words.length && words[at] !== "--"; at++) {
    const word = words[at];
    if (strict && !word.startsWith("-") && !takesValue(early.others.at(-1))) break;
    const match = /^--(config|cwd|repository|repo)(?:=([^]*))?$|^-R([^]+)?$/.exec(word);
    const value = match && (match[2] ?? match[3] ?? words[++at]);
    const name = match?.[1] === "config" || match?.[1] === "cwd" ? match[1] : "repository";
    if (typeof value === "string") early[name].push(value);
    else early.others.push(word);
  }
  return { ...early, others: early.others.concat(words.slice(at)) };
}

function takesValue(word: ByteString | undefined): boolean {
  return Object.entries(GLOBAL_OPTIONS).some(([name, { type }]) =>
    word === `--${name}` && type !== "flag"
  );
}
