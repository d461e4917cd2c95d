import type { ByteString } from "../formats/bytes.ts";
import { Abort, unsupported } from "../formats/errors.ts";
import { trimEnd } from "../formats/strings.ts";
import { isDirectory, realPath, stat } from "../system/files.ts";
import { dirName, joinPath } from "../system/paths.ts";
import type { Ui } from "../system/ui.ts";
import { Directory, inheritedMode } from "./directory.ts";
import { Repository } from "./repository.ts";
import { checkRequirements, readRequirements, storeEncoding } from "./requirements.ts";
import { Store } from "./store.ts";
import { upgradeAutomatically } from "./upgrade/automatic.ts";
import { resumeSwap } from "./upgrade/swap.ts";

export interface OpenOptions {
  /** Changes stay in this object: it takes no lock, runs no hook and writes no file. */
  readonly inMemory?: boolean;
}

export class RepositoryNotFound extends Abort {
  constructor(readonly path: ByteString) {
    super(`repository ${path} not found`);
  }
}

/** The nearest directory at or above this one that has a `.hg`. */
export function findRepositoryRoot(directory: ByteString): ByteString | undefined {
  for (let path = directory;; path = dirName(path)) {
    if (isDirectory(joinPath(path, ".hg"))) return path;
    if (path === dirName(path)) return undefined;
  }
}

export function openRepository(ui: Ui, path: ByteString, options: OpenOptions = {}): Repository {
  const root = realPath(ui.resolve(ui.expandPath(path)));
  const hgPath = joinPath(root, ".hg");
  if (stat(hgPath)?.kind !== "directory") throw new RepositoryNotFound(path);
  const own = ownRequirements(new Directory(hgPath));
  const sharedPath = own.has("shared") || own.has("relshared") ? findSource(hgPath, own) : hgPath;
  const requirements = own.has("share-safe") ? own.union(storeRequirements(sharedPath)) : own;
  checkRequirements(requirements);
  if (!requirements.has("revlogv1")) throw unsupported(`repositories without revlogv1 (${root})`);
  const storePath = requirements.has("store") ? joinPath(sharedPath, "store") : sharedPath;
  const mode = inheritedMode(storePath);
  const inheritsConfig = sharedPath !== hgPath && own.has("share-safe");
  const repo = new Repository({
    ui: ui.forRepository(root, inheritsConfig ? sharedPath : undefined),
    root,
    givenPath: path,
    requirements,
    hg: new Directory(hgPath, mode),
    shared: new Directory(sharedPath, mode),
    store: new Store(storePath, storeEncoding(requirements), mode),
    inMemory: options.inMemory ?? false,
  });
  refuseUnannounced(repo);
  if (!repo.inMemory) upgradeAutomatically(repo);
  return repo;
}

/** Features that change what a repository shows, although no requirement announces them. */
function refuseUnannounced({ root, hg, shared, store }: Repository): void {
  // The first byte is the format's version.
  if ((stat(store.join("obsstore"))?.size ?? 0) > 1) {
    throw unsupported(`obsolescence markers (${store.join("obsstore")})`);
  }
  if (shared.path !== hg.path && /^bookmarks$/m.test(hg.readText("shared") ?? "")) {
    throw unsupported(`shared bookmarks (${root})`);
  }
}

/** The lines of `.hg/requires`, once an upgrade that was killed in its swap has been completed. */
function ownRequirements(hg: Directory): Set<ByteString> {
  const listed = readRequirements(hg);
  return resumeSwap(hg, listed) ? readRequirements(hg) : listed;
}

function storeRequirements(hgPath: ByteString): Set<ByteString> {
  const store = new Directory(joinPath(hgPath, "store"));
  if (store.exists("requires")) return readRequirements(store);
  throw new Abort(`No such file or directory: '${store.join("requires")}'`);
}

/** The `.hg` of the repository whose store a share uses. */
function findSource(hgPath: ByteString, own: ReadonlySet<ByteString>): ByteString {
  const recorded = new Directory(hgPath).readText("sharedpath");
  if (recorded === undefined) throw new Abort(`No such file or directory: '${hgPath}/sharedpath'`);
  const source = realPath(joinPath(hgPath, trimEnd(recorded, "\n")));
  if (!isDirectory(source)) {
    throw new Abort(`.hg/sharedpath points to nonexistent directory ${source}`);
  }
  if (ownRequirements(new Directory(source)).has("share-safe") === own.has("share-safe")) {
    return source;
  }
  throw new Abort(
    own.has("share-safe")
      ? "share source does not support share-safe requirement"
      : "version mismatch: source uses share-safe functionality while the current share does not",
    { hint: "see `hg help config.format.use-share-safe` for more information" },
  );
}
