import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { exists, makeDirectories, makeDirectory, realPath } from "../system/files.ts";
import { joinPath, relativePath } from "../system/paths.ts";
import type { Ui } from "../system/ui.ts";
import { Directory } from "./directory.ts";
import { openRepository } from "./open.ts";
import type { Repository } from "./repository.ts";
import {
  checkRequirements,
  newRequirements,
  WORKING_REQUIREMENTS,
  writeRequirements,
} from "./requirements.ts";

export interface CreateOptions {
  /** By default, those that the configuration gives. */
  readonly requirements?: Iterable<ByteString>;
}

/** Has a revlog version that nothing supports, so that clients from before the store stop. */
const GUARD_CHANGELOG = "\0\0\xff\xff dummy changelog to prevent using the old repo layout";

function makeHgDirectory(ui: Ui, path: ByteString): Directory {
  const root = realPath(ui.resolve(ui.expandPath(path)));
  const hg = new Directory(joinPath(root, ".hg"));
  if (exists(hg.path)) throw new Abort(`repository ${path} already exists`);
  makeDirectories(root);
  for (const directory of [hg.path, hg.join("wcache")]) makeDirectory(directory);
  return hg;
}

export function createRepository(
  ui: Ui,
  path: ByteString,
  options: CreateOptions = {},
): Repository {
  const requirements = new Set(options.requirements ?? newRequirements(ui));
  checkRequirements(requirements);
  const hg = makeHgDirectory(ui, path);
  makeDirectory(hg.join("cache"));
  const store = requirements.has("store") ? new Directory(hg.join("store")) : hg;
  if (store !== hg) {
    makeDirectory(store.path);
    hg.overwrite("00changelog.i", GUARD_CHANGELOG);
  }
  writeRequirements({ hg, store, requirements });
  return openRepository(ui, path);
}

/** Makes a working directory without a store, whose `sharedpath` leads to that of `source`. */
export function createShare(source: Repository, path: ByteString, relative: boolean): Repository {
  const ui = source.baseUi;
  const inherited = source.requirements.difference(new Set(["shared", "relshared"]));
  const requirements = inherited.has("share-safe")
    ? inherited.union(newRequirements(ui)).intersection(WORKING_REQUIREMENTS)
    : inherited;
  requirements.add(relative ? "relshared" : "shared");
  const hg = makeHgDirectory(ui, path);
  hg.write("sharedpath", relative ? relativePath(hg.path, source.shared.path) : source.shared.path);
  hg.write("requires", `${[...requirements].sort().join("\n")}\n`);
  const origin = source.ui.config.get("paths", "default");
  if (origin) hg.write("hgrc", `[paths]\ndefault = ${origin}\n`);
  return openRepository(ui, path);
}
