/** Expands `[alias]` entries into a command with arguments, or into a shell command. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ConfigError } from "../../formats/errors.ts";
import { shellQuote } from "../../formats/strings.ts";
import { runShell } from "../../system/shell.ts";
import type { Ui } from "../../system/ui.ts";
import { splitShellWords } from "../../text/shell_words.ts";
import type { CommandEntry } from "../command.ts";
import { scanEarlyOptions } from "./arguments.ts";
import { type AliasEntry, type CatalogEntry, CommandLookupError, findCommand } from "./catalog.ts";

export type Resolved =
  | { readonly entry: CommandEntry; readonly words: readonly ByteString[] }
  | { readonly shell: AliasEntry; readonly words: readonly ByteString[] };

function definitionWords({ names: [name], definition }: AliasEntry): ByteString[] {
  const refusal = (cause: string): ConfigError =>
    new ConfigError(`error in definition for alias '${name}': ${cause}`);
  if (definition === "") throw new ConfigError(`no definition for alias '${name}'`);
  let words: ByteString[];
  try {
    words = splitShellWords(definition);
  } catch (error) {
    throw refusal((error as Error).message);
  }
  if (scanEarlyOptions(words).others.length < words.length) {
    const early = words.filter((word) => /^(--(config|cwd|repo|repository)(=|$)|-R)/.test(word));
    const shown = early.map((word) => word.replace(/=[^]*|(?<=^-R)[^]*/, "")).join("/");
    throw refusal(`${shown} may only be given on the command line`);
  }
  return words;
}

function target(ui: Ui, alias: AliasEntry, typed: ByteString): CatalogEntry {
  try {
    return findCommand(alias.earlier, typed, ui.config);
  } catch (error) {
    if (!(error instanceof CommandLookupError)) throw error;
    const kind = error.isAmbiguous ? "ambiguous" : "unknown";
    throw new ConfigError(`alias '${alias.names[0]}' resolves to ${kind} command '${typed}'`);
  }
}

/** `$1` in a definition takes that argument out of those that follow it. */
function fillArguments(ui: Ui, defined: ByteString[], given: readonly ByteString[]): ByteString[] {
  const used = new Set<number>();
  const filled = defined.map((word) =>
    ui.expandPath(word).replace(/\$(\d+|\$)/g, (_, reference) => {
      if (reference === "$") return "$";
      used.add(reference - 1);
      if (given[reference - 1] !== undefined) return given[reference - 1];
      throw new Abort("too few arguments for command alias", { kind: "input" });
    })
  );
  return [...filled, ...given.filter((_, index) => !used.has(index))];
}

export function resolveAlias(ui: Ui, entry: CatalogEntry, words: readonly ByteString[]): Resolved {
  if ("load" in entry) return { entry, words };
  const [name] = entry.names;
  for (const key of [`${name}:doc`, `${name}:help`]) {
    if (!/[^\0-\x7f]/.test(ui.config.get("alias", key) ?? "")) continue;
    throw new ConfigError(`non-ASCII character in alias definition '${key}'`);
  }
  if (entry.definition.startsWith("!")) return { shell: entry, words };
  const [first, ...defined] = definitionWords(entry);
  return resolveAlias(ui, target(ui, entry, first), fillArguments(ui, defined, words));
}

export function runShellAlias(ui: Ui, alias: AliasEntry, args: readonly ByteString[]): number {
  const [name] = alias.names;
  const special: Record<string, ByteString> = {
    '"$@"': args.map(shellQuote).join(" "),
    "$@": args.join(" "),
    $$: "$",
    $0: name,
  };
  const command = alias.definition.slice(1).replace(
    /"\$@"|\$[@$]|\$(\d+)/g,
    (whole, position) => special[whole] ?? args[position - 1] ?? "",
  );
  return runShell(ui, command, { env: [["HG_ARGS", [name, ...args].join(" ")]] });
}

/** The words that `[defaults]` puts before a command's own. */
export function defaultWords(ui: Ui, name: ByteString): ByteString[] {
  try {
    const words = splitShellWords(ui.config.get("defaults", name) ?? "");
    return words.map((word) => ui.expandPath(word));
  } catch (error) {
    throw new ConfigError(`defaults.${name}: ${(error as Error).message}`);
  }
}
