import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { formatUrl, localPathOf, parseUrl } from "../../formats/url.ts";
import { createRepository, createShare } from "../../repository/create.ts";
import type { Repository } from "../../repository/repository.ts";
import { isDirectory, listDirectory, lstat, removeTree } from "../../system/files.ts";
import { baseName, joinPath, normalizePath } from "../../system/paths.ts";
import type { RemotePath } from "../../system/remote_paths.ts";
import type { Ui } from "../../system/ui.ts";
import { pullPaths } from "../paths.ts";
import { branchRevisions } from "../peer/branch_revisions.ts";
import { isRemoteLocation, openPeer, type PeerOptions } from "../peer/open.ts";
import type { Peer } from "../peer/peer.ts";
import { pull } from "../pull/pull.ts";
import { push } from "../push/push.ts";
import { checkOutClone, checkOutShare } from "./first_checkout.ts";
import { cloneByLinking } from "./link_store.ts";
import { pooledRepository } from "./pool.ts";

export interface CloneOptions extends PeerOptions {
  readonly revs: readonly ByteString[];
  readonly branches: readonly ByteString[];
  /** Whether to transfer changesets even where files could be linked or streamed. */
  readonly pull?: boolean;
  readonly stream?: boolean;
  /** The directory of pooled storage. */
  readonly pool?: ByteString;
  /** The revision to check out, true for the usual one, or false for none. */
  readonly checkout: ByteString | boolean;
}

function onlyPath(ui: Ui, given: ByteString): RemotePath {
  const paths = pullPaths(ui, [given]);
  if (paths.length === 1) return paths[0];
  throw new Abort(`path points to ${paths.length} urls while only one is supported: ${given}`);
}

function chooseDestination(ui: Ui, source: RemotePath, given: ByteString | undefined): ByteString {
  if (given !== undefined) return localPathOf(onlyPath(ui, given).raw);
  const { path } = parseUrl(source.location);
  const name = path ? baseName(normalizePath(path)) : "";
  if (name !== "") ui.status(`destination directory: ${name}\n`);
  return name;
}

/** Returns what a failed clone has to remove: only what it is going to make. */
function claimDirectory(ui: Ui, destination: ByteString): ByteString {
  const refuse = (message: ByteString): Abort => new Abort(message, { kind: "input" });
  if (destination === "") throw refuse("empty destination path is not valid");
  const path = ui.resolve(ui.expandPath(destination));
  if (lstat(path) === undefined) return path;
  if (!isDirectory(path)) throw refuse(`destination '${destination}' already exists`);
  if (listDirectory(path).length > 0) throw refuse(`destination '${destination}' is not empty`);
  return joinPath(path, ".hg");
}

function lookUpAll(peer: Peer, revs: readonly ByteString[] | undefined): Node[] | undefined {
  if (revs !== undefined && !peer.capabilities.has("lookup")) {
    throw new Abort(
      "src repository does not support revision lookup and so doesn't support clone by revision",
    );
  }
  return revs?.map((rev) => peer.lookup(rev));
}

/** The source as the clone's `default` path: absolute, and without the password. */
function rememberedSource(ui: Ui, { raw }: RemotePath): ByteString {
  if (!isRemoteLocation(raw) && !raw.startsWith("bundle:")) {
    return normalizePath(ui.resolve(localPathOf(raw)));
  }
  return formatUrl({ ...parseUrl(raw), password: undefined });
}

function cloneByPulling(
  ui: Ui,
  peer: Peer,
  destination: ByteString,
  heads: readonly Node[] | undefined,
  { options, origin }: { options: CloneOptions; origin: ByteString },
): Repository {
  const repo = createRepository(ui, destination);
  repo.ui.setConfig("paths", "default", origin, "clone");
  const stream = options.stream || (options.pull ? false : undefined);
  pull(repo, peer, { heads, stream, quietBookmarks: true });
  return repo;
}

function cloneToServer(
  ui: Ui,
  peer: Peer,
  url: ByteString,
  revs: ByteString[] | undefined,
  options: PeerOptions,
): void {
  const source = peer.repo?.unfiltered();
  if (source === undefined) throw new Abort("clone from remote to remote not supported");
  using target = openPeer(ui, url, { ...options, create: true });
  const bookmarks = source.bookmarks.entries().map(([name]) => name);
  push(source, target, { heads: lookUpAll(peer, revs), bookmarks });
}

export function clone(
  ui: Ui,
  from: ByteString,
  to: ByteString | undefined,
  options: CloneOptions,
): void {
  const source = onlyPath(ui, from);
  using peer = openPeer(ui, source.location, options);
  const { revs } = branchRevisions(
    peer.repo ?? ui,
    peer,
    source.branch,
    options.branches,
    options.revs,
  );
  const destination = chooseDestination(ui, source, to);
  if (isRemoteLocation(destination)) return cloneToServer(ui, peer, destination, revs, options);

  const made = claimDirectory(ui, destination);
  const origin = rememberedSource(ui, source);
  const heads = lookUpAll(peer, revs);
  const pooled = options.pool && pooledRepository(
    ui,
    options.pool,
    { peer, location: source.location },
    (path) => clone(ui, from, path, { ...options, pool: undefined, pull: true, checkout: false }),
  );
  let repo: Repository | undefined;
  try {
    if (pooled) {
      repo = createShare(pooled, destination, false);
      repo.ui.setConfig("paths", "default", origin, "clone");
      pull(repo, peer, { heads });
    } else if (peer.repo !== undefined && heads === undefined && !options.pull) {
      repo = cloneByLinking(ui, peer.repo.unfiltered(), destination);
    }
    repo ??= cloneByPulling(ui, peer, destination, heads, { options, origin });
  } catch (error) {
    removeTree(made);
    throw error;
  }
  repo.hg.write(
    "hgrc",
    `# Settings of this clone alone; see 'hg help config'.\n[paths]\ndefault = ${origin}\n\n[ui]\n`,
  );
  repo.ui.setConfig("paths", "default", origin, "clone");
  const { checkout } = options;
  if (checkout === false) return;
  if (pooled) checkOutShare(repo, checkout === true ? undefined : checkout);
  else if (checkout === true) checkOutClone(repo, { node: heads?.[0] });
  else checkOutClone(repo, { node: peer.lookup(checkout), name: checkout });
}
