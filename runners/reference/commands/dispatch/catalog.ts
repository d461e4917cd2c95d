/** The commands and aliases that exist under some settings, and finding one by name or prefix. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import type { Config } from "../../text/config/config.ts";
import { didYouMean } from "../../text/similar.ts";
import { COMMANDS as BUNDLE } from "../bundle/table.ts";
import type { CommandEntry } from "../command.ts";
import { COMMANDS as DIFF } from "../diff/table.ts";
import { COMMANDS as EXCHANGE } from "../exchange/table.ts";
import { COMMANDS as FRAMES } from "../frames/table.ts";
import { COMMANDS as GENERAL } from "../general/table.ts";
import { COMMANDS as LOG } from "../log/table.ts";
import { COMMANDS as MERGE } from "../merge/table.ts";
import { COMMANDS as REWRITING } from "../rewriting/table.ts";
import { COMMANDS as STORE } from "../store/table.ts";
import { COMMANDS as WORKING } from "../working/table.ts";
import { enabledExtensions, isMissingCommand } from "./extensions.ts";

const ALL_COMMANDS: readonly CommandEntry[] = [
  ...[GENERAL, STORE, WORKING, MERGE, DIFF, LOG, BUNDLE, EXCHANGE, FRAMES, REWRITING].flat(),
];

export interface AliasEntry {
  readonly names: readonly [ByteString];
  readonly definition: ByteString;
  /** What the definition's first word can mean: the commands, and the aliases before this one. */
  readonly earlier: Catalog;
}

export type CatalogEntry = CommandEntry | AliasEntry;
export type Catalog = readonly CatalogEntry[];

export class CommandLookupError extends Abort {
  constructor(
    message: ByteString,
    readonly typed: ByteString,
    readonly isAmbiguous: boolean,
    hint?: ByteString,
  ) {
    super(message, { kind: "input", hint });
  }

  override get headline(): ByteString {
    return `hg: ${this.message}`;
  }
}

export function commandCatalog(config: Config): Catalog {
  const extensions = enabledExtensions(config);
  let catalog: Catalog = ALL_COMMANDS.filter((e) => !e.extension || extensions.has(e.extension));
  for (const [name, definition] of config.items("alias")) {
    if (name.includes(":")) continue;
    // A command that an alias replaces keeps its other names.
    const others = catalog.flatMap((entry): CatalogEntry[] => {
      if (entry.names[0] !== name) return [entry];
      return "load" in entry && entry.names[1] ? [{ ...entry, names: entry.names.slice(1) }] : [];
    });
    catalog = [...others, { names: [name], definition, earlier: catalog }];
  }
  return catalog;
}

/** The extension that would provide a command, were it enabled. */
export function providingExtension(name: ByteString): string | undefined {
  return ALL_COMMANDS.find((entry) => entry.names.includes(name))?.extension;
}

/** An exact name wins; a prefix means a debug command only if it fits no other. */
export function findCommand(catalog: Catalog, typed: ByteString, config: Config): CatalogEntry {
  const exact = catalog.findLast((entry) => entry.names.includes(typed));
  if (exact !== undefined) return exact;
  if (isMissingCommand(config, typed)) throw unsupported(`the ${typed} command`);
  const fitting = (entry: CatalogEntry): string | undefined =>
    entry.names.find((name) => name.startsWith(typed));
  const candidates = config.bool("ui", "strict") ? [] : catalog.filter(fitting);
  const ordinary = candidates.filter((entry) =>
    !entry.names[0].startsWith("debug") && !fitting(entry)!.startsWith("debug")
  );
  const found = ordinary.length > 0 ? ordinary : candidates;
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const names = found.map(fitting).sort().join(" ");
    throw new CommandLookupError(`command '${typed}' is ambiguous:\n    ${names}`, typed, true);
  }
  const hint = didYouMean(typed, catalog.flatMap((entry) => entry.names)) ??
    "use 'hg help' for a list of commands";
  throw new CommandLookupError(`unknown command '${typed}'`, typed, false, hint);
}
