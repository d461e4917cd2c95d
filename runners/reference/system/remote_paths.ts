/** The `[paths]` section: names for other repositories, with their sub-options. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { formatUrl, hasScheme, parseUrl, splitBranch } from "../formats/url.ts";
import { parseBoolean, parseList } from "../text/config/values.ts";
import { isAbsolute, joinPath, normalizePath } from "./paths.ts";
import type { Ui } from "./ui.ts";

type SubOptions = ReadonlyMap<ByteString, ByteString>;

export interface RemotePath {
  /** The location as given, with any `#branch`. */
  readonly raw: ByteString;
  /** The location in its normal form, without the branch. */
  readonly location: ByteString;
  readonly branch?: ByteString;
  /** Where a push goes: `pushurl`, or else `location`. */
  readonly pushLocation: ByteString;
  /** The revset that is pushed when the command names no revisions. */
  readonly pushRev?: ByteString;
  /** `mirror` or `ignore`; undefined for the default way of pulling bookmarks. */
  readonly bookmarksMode?: ByteString;
  /** The valid sub-options, sorted by name. */
  readonly subOptions: SubOptions;
}

/** Returns the value's normal form, or undefined to drop it; `key` is for warnings. */
type SubOptionReader = (ui: Ui, value: ByteString, key: ByteString) => ByteString | undefined;

const SUB_OPTIONS: Readonly<Record<string, SubOptionReader>> = {
  "bookmarks.mode"(ui, value, key) {
    if (!["default", "mirror", "ignore"].includes(value)) {
      ui.warn(`(${key} has unknown value: "${value}")\n`);
    }
    return value === "default" ? undefined : value;
  },
  "multi-urls"(ui, value, key) {
    const enabled = parseBoolean(value);
    if (enabled === undefined) ui.warn(`(${key} not a boolean; ignoring)\n`);
    return enabled ? "yes" : "no";
  },
  pushrev: (_ui, value) => value,
  pushurl(ui, value, key) {
    const url = parseUrl(value);
    if (url.scheme === undefined) return void ui.warn(`(${key} not a URL; ignoring: "${value}")\n`);
    if (url.fragment) ui.warn(`("#fragment" in ${key} not supported; ignoring)\n`);
    return formatUrl({ ...url, fragment: undefined });
  },
};

function readSubOptions(ui: Ui, name: ByteString, given: SubOptions): SubOptions {
  return new Map(
    Object.entries(SUB_OPTIONS).flatMap(([option, read]) => {
      const text = given.get(option);
      const value = text === undefined ? undefined : read(ui, text, `paths.${name}:${option}`);
      return value === undefined ? [] : [[option, value]];
    }),
  );
}

function makePath(ui: Ui, name: ByteString, raw: ByteString, own: SubOptions): RemotePath {
  const subOptions = readSubOptions(
    ui,
    name,
    new Map([...ui.config.subOptions("paths", "*"), ...own]),
  );
  const { location, branch } = splitBranch(raw);
  return {
    raw,
    location,
    branch,
    pushLocation: subOptions.get("pushurl") ?? location,
    pushRev: subOptions.get("pushrev"),
    bookmarksMode: subOptions.get("bookmarks.mode"),
    subOptions,
  };
}

/** A location that has no name; the `*` sub-options apply to it. */
export function unnamedPath(ui: Ui, raw: ByteString): RemotePath {
  return makePath(ui, "*", raw, new Map());
}

interface Definition {
  readonly locations: readonly ByteString[];
  readonly subOptions: SubOptions;
}

/** A relative path starts at the repository that sets it, else at home; from `--config`, here. */
function baseDirectory(ui: Ui, name: ByteString): ByteString {
  const { root, level } = ui.config.entry("paths", name)!;
  return root ?? (level === Infinity ? ui.cwd : ui.resolve(ui.expandPath("~")));
}

function readDefinitions(ui: Ui): Map<ByteString, Definition> {
  const definitions = new Map<ByteString, Definition>();
  for (const [name, value] of ui.config.items("paths")) {
    if (name.includes(":") || value === "") continue;
    const subOptions = ui.config.subOptions("paths", name);
    const root = baseDirectory(ui, name);
    const given = parseBoolean(subOptions.get("multi-urls") ?? "") ? parseList(value) : [value];
    const locations = given.map((text) => ui.expandPath(text)).map((text) =>
      hasScheme(text) || isAbsolute(text) ? text : normalizePath(joinPath(root, text))
    );
    definitions.set(name, { locations, subOptions });
  }
  return definitions;
}

/** What `path://NAME#BRANCH` stands for; any other location stands for itself. */
function dereference(
  definitions: ReadonlyMap<ByteString, Definition>,
  raw: ByteString,
): Definition {
  const { scheme, host = "", fragment } = parseUrl(raw);
  if (scheme !== "path") return { locations: [raw], subOptions: new Map() };
  const target = definitions.get(host);
  if (target === undefined) throw new Abort(`cannot use \`${raw}\`, "${host}" is not a known path`);
  if (target.locations.some((location) => parseUrl(location).scheme === "path")) {
    throw new Abort(`cannot use \`${raw}\`, "${host}" is also defined as a \`path://\``);
  }
  if (!fragment) return target;
  const locations = target.locations.map((text) => `${text.replace(/#[^#]*$/, "")}#${fragment}`);
  return { ...target, locations };
}

/** Every named path, sorted by name. A name with `multi-urls` has several locations. */
export function configuredPaths(ui: Ui): Map<ByteString, RemotePath[]> {
  const definitions = readDefinitions(ui);
  return new Map(
    [...definitions.keys()].sort().map((name) => {
      const { locations, subOptions } = definitions.get(name)!;
      const paths = locations.map((raw) => dereference(definitions, raw)).flatMap((target) => {
        const merged = new Map([...target.subOptions, ...subOptions]);
        return target.locations.map((raw) => makePath(ui, name, raw, merged));
      });
      return [name, paths];
    }),
  );
}
