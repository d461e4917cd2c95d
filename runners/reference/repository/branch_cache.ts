/**
 * Branch heads as Mercurial keeps them in `cache/branch2-VIEW`. The first line has the node and
 * number of the newest changeset covered, then a hash of the numbers below it that the view hides,
 * if any. Each further line has a head, `o` or `c` for open or closed, and its branch.
 */
import { type ByteString, toBytes } from "../formats/bytes.ts";
import type { Rev } from "../formats/node.ts";
import { sha1Hex } from "../formats/sha1.ts";
import { isSystemError } from "../system/libc.ts";
import { DRAFT } from "./phases.ts";
import type { Repository } from "./repository.ts";
import { revisionBranches } from "./revision_branches.ts";

export interface CachedHeads {
  readonly heads: Map<ByteString, Set<Rev>>;
  /** How many revisions they account for. */
  readonly length: number;
}

/** Mercurial's views, from the widest; each starts from the next one's cache if it has none. */
const VIEWS = ["served", "immutable", "base"];

function cacheKey(repo: Repository, tip: Rev): string {
  let hidden = "";
  for (let rev = repo.isFiltered ? 0 : tip; rev < tip; rev++) {
    if (!repo.hasRev(rev)) hidden += `${rev};`;
  }
  return `${repo.changelog.node(tip)} ${tip}${hidden && ` ${sha1Hex(toBytes(hidden))}`}`;
}

function readView(repo: Repository, view: string): CachedHeads | undefined {
  const [key, ...lines] = repo.shared.readText(`cache/branch2-${view}`)?.split("\n") ?? [""];
  const tip = Number(/^\w+ (\d+)/.exec(key)?.[1] ?? -1);
  if (tip < 0 || !repo.hasRev(tip) || key !== cacheKey(repo, tip) || lines.pop() !== "") return;
  const heads = new Map<ByteString, Set<Rev>>();
  for (const line of lines) {
    const [, node, branch] = /^([0-9a-f]{40}) [oc] ([^]+)$/.exec(line) ?? [];
    const rev = node === undefined ? undefined : repo.findRev(node);
    if (rev === undefined) return undefined;
    heads.set(branch, (heads.get(branch) ?? new Set()).add(rev));
  }
  // The newest changeset is a head, unless the file was cut short.
  return heads.values().some((revs) => revs.has(tip)) ? { heads, length: tip + 1 } : undefined;
}

/** Any view's file serves if its key shows that it covers the same changesets as `repo`. */
export function readBranchCache(repo: Repository): CachedHeads | undefined {
  try {
    return VIEWS.values().map((view) => readView(repo, view)).find(Boolean);
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

function shownToPeers(whole: Repository): Repository {
  return whole.phases.hasSecret() ? whole.served() : whole;
}

/** Brings the heads and each revision's branch up to date, after history has changed. */
export function writeBranchCache(whole: Repository): void {
  whole.ui.debug("updating the branch cache\n");
  writeHeads(whole);
  revisionBranches(whole).save({ append: true });
}

/** Keeps the heads that a reader had to find without a cache, if they are of settled history. */
export function keepFoundHeads(view: Repository): void {
  const whole = view.unfiltered();
  const settled = !whole.inMemory && !whole.currentTransaction &&
    !whole.changelog.settings.readPending;
  if (settled && view === shownToPeers(whole)) writeHeads(whole);
}

/** A cache that cannot be written is no failure. */
function writeHeads(whole: Repository): void {
  const repo = shownToPeers(whole);
  const { branches, tipRev, ui } = repo;
  if (tipRev < 0) return;
  const lines = branches.names().flatMap((name) =>
    branches.heads(name, { closed: true }).map((rev) =>
      `${repo.changelog.node(rev)} ${branches.closesBranch(rev) ? "c" : "o"} ${name}\n`
    )
  );
  const isAllPublic = repo === whole && Array.from(repo.phases.roots(DRAFT)).length === 0;
  const view = isAllPublic && !repo.shared.exists("cache/branch2-served") ? "base" : "served";
  try {
    const name = `cache/branch2-${view}`;
    // Replacing the file would make ext4 write it out to the disk, which a cache does not need.
    repo.shared.remove(name);
    repo.shared.write(name, `${cacheKey(repo, tipRev)}\n${lines.join("")}`);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    ui.debug(`couldn't write branch cache: ${error.message}\n`);
  }
}
