import type { ByteString } from "../formats/bytes.ts";
import { Abort, unsupported } from "../formats/errors.ts";
import type { ChunkEngine } from "../formats/revlog/chunk.ts";
import type { StoreEncoding } from "../formats/store_path.ts";
import { splitLines } from "../formats/strings.ts";
import type { Ui } from "../system/ui.ts";
import type { Directory } from "./directory.ts";

export type Requirements = ReadonlySet<ByteString>;

/** Asks for a file that changes whenever the set of tracked files does. */
export const TRACKED_HINT = "dirstate-tracked-key-v1";

/** Nothing supports this, which keeps all clients out while a store is replaced. */
export const UPGRADE_IN_PROGRESS = "upgradeinprogress";

export const SUPPORTED_REQUIREMENTS: Requirements = new Set([
  "bookmarksinstore",
  TRACKED_HINT,
  "dirstate-v2",
  "dotencode",
  "exp-compression-none",
  "exp-compression-zstd",
  "fncache",
  "generaldelta",
  "relshared",
  "revlog-compression-zstd",
  "revlogv1",
  "share-safe",
  "shared",
  "sparserevlog",
  "store",
  "treemanifest",
]);

/** With share-safe these stay in `.hg/requires`, and all others are the store's. */
export const WORKING_REQUIREMENTS: Requirements = new Set([
  TRACKED_HINT,
  "dirstate-v2",
  "share-safe",
  "shared",
  "relshared",
]);

const ENGINE_REQUIREMENTS: ReadonlyMap<string, readonly ByteString[]> = new Map([
  ["zlib", []],
  ["zstd", ["revlog-compression-zstd"]],
  ["none", ["exp-compression-none"]],
]);

/** Settings that ask for a format that hgref cannot write. */
const UNSUPPORTED_SWITCHES = [
  ["format", "use-persistent-nodemap"],
  ["format", "use-internal-phase"],
  ["format", "exp-archived-phase"],
  ["format", "exp-use-copies-side-data-changeset"],
] as const;
const UNSUPPORTED_VERSIONS = [
  ["format", "exp-use-changelog-v2"],
  ["experimental", "revlogv2"],
] as const;

/** The requirements that the configuration gives a new repository. */
export function newRequirements(ui: Ui): Set<ByteString> {
  const { config } = ui;
  const refused = UNSUPPORTED_SWITCHES.find(([section, name]) => config.bool(section, name)) ??
    UNSUPPORTED_VERSIONS.find(([section, name]) =>
      config.get(section, name) === "enable-unstable-format-and-corrupt-my-data"
    );
  if (refused) throw unsupported(`the repository format that ${refused.join(".")} asks for`);
  const wants = (name: string, fallback = true) => config.bool("format", name, fallback);
  const requirements = new Set(["revlogv1", ...compressionRequirements(ui)]);
  if (wants("generaldelta", false) || wants("usegeneraldelta")) {
    requirements.add("generaldelta");
    if (wants("sparse-revlog")) requirements.add("sparserevlog");
  }
  if (wants("use-dirstate-v2", false)) requirements.add("dirstate-v2");
  if (wants("use-dirstate-tracked-hint", false) && knowsHintVersion(ui)) {
    requirements.add(TRACKED_HINT);
  }
  if (config.bool("experimental", "treemanifest")) requirements.add("treemanifest");
  if (wants("usestore")) {
    requirements.add("store");
    if (wants("usefncache")) requirements.add("fncache");
    if (wants("usefncache") && wants("dotencode")) requirements.add("dotencode");
    if (wants("use-share-safe")) requirements.add("share-safe");
    if (wants("bookmarks-in-store", false)) requirements.add("bookmarksinstore");
    return requirements;
  }
  for (const name of ["bookmarks-in-store", "use-share-safe"]) {
    if (!wants(name, false)) continue;
    ui.warn(
      `ignoring enabled 'format.${name}' config because it is incompatible with disabled ` +
        "'format.usestore' config\n",
    );
  }
  return requirements;
}

function knowsHintVersion(ui: Ui): boolean {
  const version = ui.config.int("format", "use-dirstate-tracked-hint.version") ?? 1;
  if (version !== 1) ui.warn(`ignoring unknown tracked key version: ${version}\n`);
  return version === 1;
}

function compressionRequirements(ui: Ui): readonly ByteString[] {
  const engines = ui.config.list("format", "revlog-compression", ["zstd", "zlib"]);
  const engine = engines.find((name) => ENGINE_REQUIREMENTS.has(name));
  if (engine !== undefined) return ENGINE_REQUIREMENTS.get(engine)!;
  const names = engines.map((name) => `"${name}"`).join(", ");
  throw new Abort(
    `compression engines ${names} defined by format.revlog-compression not available`,
    { hint: 'run "hg debuginstall" to list available compression engines' },
  );
}

export function readRequirements(directory: Directory): Set<ByteString> {
  return new Set(splitLines(directory.readText("requires") ?? ""));
}

export function checkRequirements(requirements: Requirements): void {
  const unknown = [...requirements].filter((name) => !SUPPORTED_REQUIREMENTS.has(name)).sort();
  if (unknown.length === 0) return;
  if (unknown.some((name) => !/^[A-Za-z0-9]/.test(name))) {
    throw new Abort(".hg/requires file is corrupt");
  }
  throw new Abort(`repository requires features unknown to this Mercurial: ${unknown.join(" ")}`, {
    hint: unknown.includes(UPGRADE_IN_PROGRESS)
      ? "an upgrade is running or was stopped; if it was stopped, move the store in " +
        ".hg/upgradebackup.* back to .hg if that has none, and take this name out of 'requires'"
      : "see https://mercurial-scm.org/wiki/MissingRequirement for more information",
  });
}

/** Writes `.hg/requires` and, with share-safe, the store's own file. */
export function writeRequirements(
  repo: { readonly hg: Directory; readonly store: Directory; readonly requirements: Requirements },
): void {
  const lines = (names: ByteString[]) => names.map((name) => `${name}\n`).join("");
  const all = [...repo.requirements].sort();
  if (repo.requirements.has("share-safe")) {
    repo.store.write("requires", lines(all.filter((name) => !WORKING_REQUIREMENTS.has(name))));
    repo.hg.write("requires", lines(all.filter((name) => WORKING_REQUIREMENTS.has(name))));
    return;
  }
  repo.hg.write("requires", lines(all));
  if (repo.store.path !== repo.hg.path) repo.store.remove("requires");
}

export function storeEncoding(requirements: Requirements): StoreEncoding {
  if (!requirements.has("store")) return "plain";
  if (!requirements.has("fncache")) return "store";
  return requirements.has("dotencode") ? "dotencode" : "fncache";
}

export function chunkEngine(requirements: Requirements): ChunkEngine {
  if (requirements.has("exp-compression-none")) return "none";
  const zstd = ["revlog-compression-zstd", "exp-compression-zstd"];
  return zstd.some((name) => requirements.has(name)) ? "zstd" : "zlib";
}
