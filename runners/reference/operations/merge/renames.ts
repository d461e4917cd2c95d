/** Works out which copies and renames, of files and of directories, bear on a merge. */
import type { ByteString } from "../../formats/bytes.ts";
import { parentOf } from "../../formats/tree_path.ts";
import { pathCopies } from "../../query/copies/path_copies.ts";
import { type FileRevision, fileRevision } from "../../repository/file_revision.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { sameEntry, type Tree, type Trees } from "./tree.ts";

type PathMap = Map<ByteString, ByteString>;

/** What one side did to names since the base. */
export interface SideRenames {
  /** Copy to source, for the copies that have to take in the opposite side's changes. */
  readonly sources: PathMap;
  /** Old directory to new, both with a final slash. */
  readonly directories: PathMap;
  /** This side's new files that go along with a directory the opposite side renamed. */
  readonly carried: PathMap;
}

export interface Renames {
  readonly local: SideRenames;
  readonly other: SideRenames;
  readonly divergent: Map<ByteString, ByteString[]>;
  readonly renamedAndDeleted: Map<ByteString, ByteString[]>;
}

const SIDES = [["local", "other"], ["other", "local"]] as const;
type Side = "local" | "other";

export function noRenames(): Renames {
  const side = (): SideRenames => ({
    sources: new Map(),
    directories: new Map(),
    carried: new Map(),
  });
  return { local: side(), other: side(), divergent: new Map(), renamedAndDeleted: new Map() };
}

/** The stored version that `path` has in a tree, or the one its uncommitted version comes from. */
function storedVersion(tree: Tree, path: ByteString): FileRevision | undefined {
  const { changeset, snapshot } = tree;
  const name = snapshot === changeset ? path : snapshot.copySource(path) ?? path;
  const entry = changeset.manifest.get(name);
  return entry && fileRevision(changeset.repo, name, entry.node);
}

/** Whether two versions have an ancestor in common, so that one is no mere namesake. */
function shareHistory(a: FileRevision | undefined, b: FileRevision | undefined): boolean {
  if (!a || !b) return false;
  const walks = [a, b].map((start) => ({ queue: [start], seen: new Set<string>() }));
  while (walks.some(({ queue }) => queue.length > 0)) {
    for (const [index, { queue, seen }] of walks.entries()) {
      const version = queue.pop();
      if (!version) continue;
      const key = version.node + version.path;
      if (walks[1 - index].seen.has(key)) return true;
      if (!seen.has(key)) queue.push(...version.parents());
      seen.add(key);
    }
  }
  return false;
}

function copiesBySource(copies: PathMap): Map<ByteString, ByteString[]> {
  return Map.groupBy(copies.keys(), (copy) => copies.get(copy)!);
}

function classifyCopies(trees: Trees, copies: Record<Side, PathMap>, renames: Renames): void {
  const made = { local: copiesBySource(copies.local), other: copiesBySource(copies.other) };
  for (const [side, opposite] of SIDES) {
    for (const [source, names] of made[side]) {
      const kept = trees[side].has(source);
      const theirs = trees[opposite].get(source);
      const theirNames = made[opposite].get(source);
      const original = trees.base.get(source);
      let merging: ByteString[] = [];
      if (theirNames) {
        if (kept !== (theirs !== undefined)) continue;
        merging = names.filter((name) => copies[opposite].get(name) === source);
        if (!kept && merging.length === 0) renames.divergent.set(source, [...names, ...theirNames]);
      } else if (!theirs) {
        if (!kept) renames.renamedAndDeleted.set(source, names);
      } else if (original && !sameEntry(original, theirs)) {
        const related = original.node === theirs.node ||
          shareHistory(storedVersion(trees[opposite], source), storedVersion(trees.base, source));
        if (related) merging = names;
      }
      for (const name of merging) renames[side].sources.set(name, source);
    }
  }
}

/** A directory was renamed if it is gone and all that was copied from it went to one place. */
function renamedDirectories(tree: Tree, copies: PathMap): [ByteString, ByteString][] {
  const bySource = Map.groupBy(copies, ([, source]) => parentOf(source));
  return [...bySource].flatMap(([from, moves]): [ByteString, ByteString][] => {
    const [to, ...elsewhere] = new Set(moves.map(([copy]) => parentOf(copy)));
    return elsewhere.length > 0 || tree.hasDirectory(from) ? [] : [[`${from}/`, `${to}/`]];
  });
}

/** The files that `side` has and neither the base nor the opposite side has. */
function newFiles(trees: Trees, side: Side, opposite: Side): ByteString[] {
  return trees.base.differences(trees[side])
    .filter((path) => !trees.base.has(path) && !trees[opposite].has(path));
}

function explainCopies(ui: Ui, trees: Trees, copies: Record<Side, PathMap>, found: Renames): void {
  for (const [side, opposite] of SIDES) {
    const paths = newFiles(trees, side, opposite);
    if (paths.length > 0) ui.debug(`  unmatched files in ${side}:\n   ${paths.join("\n   ")}\n`);
  }
  ui.debug("  all copies found (* = to merge, ! = divergent, % = renamed and deleted):\n");
  const marks = [
    ["*", new Set([...found.local.sources.keys(), ...found.other.sources.keys()])],
    ["!", new Set([...found.divergent.values()].flat())],
    ["%", new Set([...found.renamedAndDeleted.values()].flat())],
  ] as const;
  for (const [side] of SIDES) {
    if (copies[side].size > 0) ui.debug(`   on ${side === "local" ? side : "remote"} side:\n`);
    for (const copy of [...copies[side].keys()].sort()) {
      const signs = marks.map(([sign, paths]) => paths.has(copy) ? sign : "").join("");
      ui.debug(`    src: '${copies[side].get(copy)}' -> dst: '${copy}' ${signs}\n`);
    }
  }
}

function followDirectories(
  ui: Ui,
  trees: Trees,
  copies: Record<Side, PathMap>,
  renames: Renames,
): void {
  ui.debug("  checking for directory renames\n");
  for (const [side, opposite] of SIDES) {
    const { directories, sources } = renames[side];
    for (const [from, to] of renamedDirectories(trees[side], copies[side])) {
      directories.set(from, to);
      ui.debug(`   discovered dir src: '${from}' -> dst: '${to}'\n`);
    }
    if (directories.size === 0) continue;
    const deepestFirst = [...directories.keys()].sort().reverse();
    for (const path of newFiles(trees, opposite, side)) {
      const from = deepestFirst.find((directory) => path.startsWith(directory));
      if (from === undefined || copies[side].has(path)) continue;
      const target = directories.get(from) + path.slice(from.length);
      if (sources.has(target)) continue;
      renames[opposite].carried.set(path, target);
      ui.debug(`   pending file src: '${path}' -> dst: '${target}'\n`);
    }
  }
}

export function traceRenames(repo: Repository, trees: Trees): Renames {
  const renames = noRenames();
  const copies = {
    local: pathCopies(repo, trees.base.snapshot, trees.local.snapshot),
    other: pathCopies(repo, trees.base.snapshot, trees.other.snapshot),
  };
  if (copies.local.size + copies.other.size === 0) return renames;
  classifyCopies(trees, copies, renames);
  if (repo.ui.debugging) explainCopies(repo.ui, trees, copies, renames);
  followDirectories(repo.ui, trees, copies, renames);
  return renames;
}
