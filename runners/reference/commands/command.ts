/** The shape of a command, and of its entry in a family's table. */
import type { ByteString } from "../formats/bytes.ts";
import type { Repository } from "../repository/repository.ts";
import type { Ui } from "../system/ui.ts";

export interface OptionSpec {
  /** A `list` option may be repeated. */
  readonly type: "flag" | "string" | "list" | "number";
  readonly short?: string;
  /** The value's name in help, such as `REV`. */
  readonly value?: string;
  readonly default?: boolean | number | ByteString;
  readonly help: string;
  /** Shown by `help --verbose` only. */
  readonly hidden?: boolean;
}

/** Options by long name. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

interface OptionTypes {
  /** Undefined unless given: `--name` is true and `--no-name` false. */
  flag: boolean | undefined;
  /** Empty unless given. */
  string: ByteString;
  list: ByteString[];
  /** Zero unless given. */
  number: number;
}

export type OptionValues<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: OptionTypes[Specs[Name]["type"]];
};

interface RepositoryNeeds {
  required: Repository;
  optional: Repository | undefined;
  none: undefined;
}

export type RepositoryNeed = keyof RepositoryNeeds;

export interface Invocation<Specs extends OptionSpecs, Need extends RepositoryNeed = "required"> {
  /** The repository's Ui where there is a repository. */
  readonly ui: Ui;
  readonly repo: RepositoryNeeds[Need];
  readonly args: readonly ByteString[];
  readonly options: OptionValues<Specs>;
}

export interface Command<
  Specs extends OptionSpecs = OptionSpecs,
  Need extends RepositoryNeed = RepositoryNeed,
> {
  /** One line, lower case, no full stop. */
  readonly summary: string;
  /** What follows `hg name` in the usage line. */
  readonly synopsis: string;
  /** More help, in minirst. */
  readonly description?: string;
  readonly options: Specs;
  /** The least and the most arguments; any number if left out. */
  readonly arity?: readonly [least: number, most: number];
  /** `required` if left out. */
  readonly repository?: Need;
  /** Outside a repository, looks for one above the file arguments. */
  readonly inferRepository?: boolean;
  /** Returns the exit code; nothing means 0. */
  run(invocation: Invocation<Specs, Need>): number | void | Promise<number | void>;
}

export function defineCommand<
  const Specs extends OptionSpecs,
  Need extends RepositoryNeed = "required",
>(command: Command<Specs, Need>): Command {
  return command as unknown as Command;
}

export interface CommandEntry {
  /** The name, then its aliases. */
  readonly names: readonly string[];
  /** The extension that has to be enabled, as in real Mercurial. */
  readonly extension?: string;
  load(): Promise<{ readonly default: Command }>;
}
