import type { ByteString } from "../../formats/bytes.ts";
import { ConfigError } from "../../formats/errors.ts";
import { parseInteger } from "../../formats/strings.ts";
import { parseBoolean, parseFloatValue, parseList, parseSize } from "./values.ts";

export interface ConfigEntry {
  readonly value: ByteString;
  /** `file:line`, `$VARIABLE`, `--config`, or empty. */
  readonly source: ByteString;
  /** The repository whose hgrc holds the value; its relative [paths] start there. */
  readonly root?: ByteString;
  /** Which layer set it, such as a file or its part after an include: a later one has a higher number. */
  readonly level?: number;
}

type Section = Map<ByteString, ConfigEntry>;

/** The earlier names of settings, which still count: by section and name. */
const OLD_NAMES: ReadonlyMap<string, ReadonlyMap<string, readonly [string, string]>> = new Map([
  [
    "command-templates",
    new Map([
      ["graphnode", ["ui", "graphnodetemplate"]],
      ["log", ["ui", "logtemplate"]],
      ["mergemarker", ["ui", "mergemarkertemplate"]],
      ["pre-merge-tool-output", ["ui", "pre-merge-tool-output-template"]],
    ]),
  ],
  [
    "format",
    new Map([
      ["revlog-compression", ["experimental", "format.compression"]],
      ["use-dirstate-v2", ["format", "exp-rc-dirstate-v2"]],
    ]),
  ],
  ["rewrite", new Map([["backup-bundle", ["ui", "history-editing-backup"]]])],
  ["server", new Map([["bundle2.stream", ["experimental", "bundle2.stream"]]])],
  ["web", new Map([["allow-pull", ["web", "allowpull"]], ["allow-push", ["web", "allow_push"]]])],
]);

/** Settings by section and name. A name that is set again moves to the end of its section. */
export class Config {
  readonly #sections = new Map<ByteString, Section>();
  #lastLevel = 0;

  clone(): Config {
    const copy = new Config();
    for (const [name, section] of this.#sections) copy.#sections.set(name, new Map(section));
    copy.#lastLevel = this.#lastLevel;
    return copy;
  }

  /** The level of a layer that stands above all that were read so far. */
  nextLevel(): number {
    return ++this.#lastLevel;
  }

  /** Lays `other` over this. */
  merge(other: Config): void {
    for (const [section, entries] of other.#sections) {
      for (const [name, entry] of entries) this.setEntry(section, name, entry);
    }
  }

  set(section: ByteString, name: ByteString, value: ByteString, source: ByteString = ""): void {
    this.setEntry(section, name, { value, source });
  }

  setEntry(section: ByteString, name: ByteString, entry: ConfigEntry): void {
    let entries = this.#sections.get(section);
    if (entries === undefined) this.#sections.set(section, entries = new Map());
    entries.delete(name);
    entries.set(name, entry);
  }

  unset(section: ByteString, name: ByteString): void {
    this.#sections.get(section)?.delete(name);
  }

  /** The names of the sections, sorted. */
  sections(): ByteString[] {
    return [...this.#sections.keys()].sort();
  }

  entry(section: ByteString, name: ByteString): ConfigEntry | undefined {
    return this.#sections.get(section)?.get(name);
  }

  has(section: ByteString, name: ByteString): boolean {
    return this.entry(section, name) !== undefined;
  }

  items(section: ByteString): [name: ByteString, value: ByteString][] {
    return Array.from(this.#sections.get(section) ?? [], ([name, { value }]) => [name, value]);
  }

  /** The values of `name:option`, by option. */
  subOptions(section: ByteString, name: ByteString): Map<ByteString, ByteString> {
    const options = this.items(section).filter(([key]) => key.startsWith(`${name}:`));
    return new Map(options.map(([key, value]) => [key.slice(name.length + 1), value]));
  }

  /** A setting's old name wins only where a later layer sets it. */
  get(section: ByteString, name: ByteString): ByteString | undefined {
    const entry = this.entry(section, name);
    const oldName = OLD_NAMES.get(section)?.get(name);
    const old = oldName && this.entry(...oldName);
    return (old && (!entry || (old.level ?? 0) > (entry.level ?? 0)) ? old : entry)?.value;
  }

  bool(section: ByteString, name: ByteString, fallback = false): boolean {
    return this.optionalBool(section, name) ?? fallback;
  }

  optionalBool(section: ByteString, name: ByteString): boolean | undefined {
    return this.#typed(section, name, parseBoolean, "a boolean");
  }

  int(section: ByteString, name: ByteString): number | undefined {
    return this.#typed(section, name, parseInteger, "a valid integer");
  }

  float(section: ByteString, name: ByteString): number | undefined {
    return this.#typed(section, name, parseFloatValue, "a valid float");
  }

  size(section: ByteString, name: ByteString): number | undefined {
    return this.#typed(section, name, parseSize, "a byte quantity");
  }

  list(section: ByteString, name: ByteString, fallback: readonly ByteString[] = []): ByteString[] {
    const value = this.get(section, name);
    return value === undefined ? [...fallback] : parseList(value);
  }

  #typed<T>(
    section: ByteString,
    name: ByteString,
    parse: (text: ByteString) => T | undefined,
    type: string,
  ): T | undefined {
    const text = this.get(section, name);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value === undefined) throw new ConfigError(`${section}.${name} is not ${type} ('${text}')`);
    return value;
  }
}
