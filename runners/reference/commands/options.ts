/** Options that several commands share, and checks between options. */
import { Abort } from "../formats/errors.ts";

export const WALK_OPTIONS = {
  include: { type: "list", short: "I", value: "PATTERN", help: "take only names that match" },
  exclude: { type: "list", short: "X", value: "PATTERN", help: "leave out names that match" },
} as const;

export const MESSAGE_OPTIONS = {
  message: { type: "string", short: "m", value: "TEXT", help: "the commit message" },
  logfile: { type: "string", short: "l", value: "FILE", help: "a file with the commit message" },
} as const;

export const AUTHORSHIP_OPTIONS = {
  date: { type: "string", short: "d", value: "DATE", help: "the date to record" },
  user: { type: "string", short: "u", value: "USER", help: "the user to record" },
} as const;

export const TEMPLATE_OPTIONS = {
  template: { type: "string", short: "T", value: "TEMPLATE", help: "format output with this" },
} as const;

export const STYLE_OPTIONS = {
  style: { type: "string", value: "STYLE", help: "format output with a map file", hidden: true },
  ...TEMPLATE_OPTIONS,
} as const;

export const LOG_OPTIONS = {
  patch: { type: "flag", short: "p", help: "show each changeset's diff" },
  git: { type: "flag", short: "g", help: "write diffs in git's format" },
  limit: { type: "string", short: "l", value: "NUM", help: "show at most this many changesets" },
  "no-merges": { type: "flag", short: "M", help: "leave out merges" },
  stat: { type: "flag", help: "count the changed lines of each file" },
  graph: { type: "flag", short: "G", help: "draw the history" },
  ...STYLE_OPTIONS,
} as const;

export const DRY_RUN_OPTIONS = {
  "dry-run": { type: "flag", short: "n", help: "say what would happen, and change nothing" },
} as const;

export const REMOTE_OPTIONS = {
  ssh: { type: "string", short: "e", value: "CMD", help: "the ssh program" },
  remotecmd: { type: "string", value: "CMD", help: "the hg program on the server" },
  insecure: { type: "flag", help: "accept any server certificate" },
} as const;

export const SUBREPO_OPTIONS = {
  subrepos: { type: "flag", short: "S", help: "enter subrepositories", hidden: true },
} as const;

export const TOOL_OPTIONS = {
  tool: { type: "string", short: "t", value: "TOOL", help: "the merge tool" },
} as const;

export const DIFF_FORMAT_OPTIONS = {
  text: { type: "flag", short: "a", help: "take binary files for text" },
  git: { type: "flag", short: "g", help: "write diffs in git's format" },
  binary: { type: "flag", help: "put binary content in git diffs" },
  nodates: { type: "flag", help: "leave dates out of the headers" },
} as const;

export const WHITESPACE_OPTIONS = {
  "ignore-all-space": { type: "flag", short: "w", help: "compare without any white space" },
  "ignore-space-change": { type: "flag", short: "b", help: "take any run of spaces for one" },
  "ignore-blank-lines": { type: "flag", short: "B", help: "pass over changes to blank lines" },
  "ignore-space-at-eol": { type: "flag", short: "Z", help: "pass over spaces at line ends" },
} as const;

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** The one of `names` that was given, if any; two of them are refused. */
export function atMostOne<Options, Name extends keyof Options & string>(
  options: Options,
  ...names: Name[]
): Name | undefined {
  const [first, second] = names.filter((name) => isGiven(options[name]));
  if (second === undefined) return first;
  throw new Abort(`cannot specify both --${first} and --${second}`, { kind: "input" });
}

/** Refuses `name` together with any of `others`. */
export function refuseTogether<Options>(
  options: Options,
  name: keyof Options & string,
  others: readonly (keyof Options & string)[],
): void {
  for (const other of others) atMostOne(options, name, other);
}
