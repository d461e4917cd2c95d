/** The part of a source's history that is left once a file map has had its say. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import { UnknownRevision } from "../../repository/lookup.ts";
import type { Ui } from "../../system/ui.ts";
import type { FileMap } from "./maps/file_map.ts";
import { type RevisionMap, SKIPPED } from "./maps/revision_map.ts";
import type { Changes, Source, SourceCommit, SourceFile, SourceId } from "./source.ts";

export type Fate =
  | { readonly kept: true; readonly parents: readonly SourceId[] }
  /** `standIn` is the kept ancestor that takes the commit's place, if there is one. */
  | { readonly kept: false; readonly standIn: SourceId | undefined };

export interface KeptHistoryOptions {
  readonly ui: Ui;
  readonly source: Source;
  readonly fileMap: FileMap;
  /** A commit as it is converted, with its branch mapped. */
  readonly commitOf: (id: SourceId) => SourceCommit;
  /** Whether a merge stays one even if one side is an ancestor of the other. */
  readonly keepsRedundantMerges: boolean;
}

export class KeptHistory {
  /** The kept commit for each commit that has one: itself, or an ancestor. */
  readonly #standIns = new Map<SourceId, SourceId>();
  /** A number for each kept commit, higher than those of its ancestors. */
  readonly #ranks = new Map<SourceId, number>();
  #nextRank = 0;
  /** The revisions of earlier runs, until a merge has had them checked. */
  readonly #unchecked: SourceId[];

  /** Of the revisions that earlier runs mapped to one node, the first was kept. */
  constructor(private readonly options: KeptHistoryOptions, earlier: RevisionMap) {
    this.#unchecked = Array.from(earlier.entries(), ([id]) => id);
    const firstFor = new Map<Node, SourceId>();
    for (const [id, node] of earlier.entries()) {
      if (node === SKIPPED) continue;
      const first = firstFor.get(node);
      if (first !== undefined) this.#standIns.set(id, first);
      else firstFor.set(node, this.#keep(id));
    }
  }

  #keep(id: SourceId): SourceId {
    this.#standIns.set(id, id);
    this.#ranks.set(id, this.#nextRank++);
    return id;
  }

  /** Undefined for a revision in the map that another source gave, or that was stripped since. */
  #parents(id: SourceId): readonly SourceId[] | undefined {
    try {
      return this.options.commitOf(id).parents;
    } catch (error) {
      if (!(error instanceof UnknownRevision)) throw error;
    }
  }

  /** Ancestry cannot be followed through a parent that the earlier runs left out. */
  #reportGaps(): void {
    const { ui } = this.options;
    const known = new Set<SourceId>();
    for (const id of this.#unchecked.splice(0)) {
      const parents = this.#parents(id);
      if (parents) known.add(id);
      else ui.debug(`unknown revmap source: ${id}\n`);
      if (!parents || !this.#ranks.has(id)) continue;
      for (const parent of parents.filter((each) => !known.has(each))) {
        ui.warn(`warning: ${id} parent ${parent} is missing\n`);
      }
    }
  }

  #isAncestor(ancestor: SourceId, descendant: SourceId): boolean {
    const floor = this.#ranks.get(ancestor)!;
    const reached = new Set([descendant]);
    for (const id of reached) {
      if (this.#ranks.get(id)! <= floor) continue;
      for (const parent of this.#parents(id) ?? []) {
        if (this.#standIns.has(parent)) reached.add(this.#standIns.get(parent)!);
      }
      if (reached.has(ancestor)) return true;
    }
    return false;
  }

  /**
   * The parents that still bring something, each with its stand-in. One that another descends from
   * brings nothing, unless the commit needs it to continue its own branch.
   */
  #liveParents(commit: SourceCommit): [parent: SourceId, standIn: SourceId][] {
    const byStandIn = new Map<SourceId, SourceId>();
    for (const parent of commit.parents) {
      const standIn = this.#standIns.get(parent);
      if (standIn !== undefined && !byStandIn.has(standIn)) byStandIn.set(standIn, parent);
    }
    const all = Array.from(
      byStandIn,
      ([standIn, parent]): [SourceId, SourceId] => [parent, standIn],
    );
    if (all.length < 2 || this.options.keepsRedundantMerges) return all;
    const heads = all.filter(([, own]) => !all.some(([, other]) => this.#isAncestor(own, other)));
    return heads.some(([parent]) => this.#isOnBranchOf(commit, parent)) ? heads : all;
  }

  #isOnBranchOf(commit: SourceCommit, other: SourceId): boolean {
    return this.options.commitOf(other).branch === commit.branch;
  }

  /** A commit that was empty already is kept, unless the map lists what to keep. */
  #matters(commit: SourceCommit, parent: SourceId | undefined): boolean {
    const { source, fileMap } = this.options;
    const paths = source.changedPaths(commit.id, parent);
    if (paths.length === 0) return !fileMap.isSelective && !commit.extra.has("close");
    return paths.some((path) => fileMap.map(path) !== undefined);
  }

  /** Call once for each commit, parents first. */
  decide(commit: SourceCommit): Fate {
    if (commit.parents.length > 1 && !this.options.keepsRedundantMerges) this.#reportGaps();
    const live = this.#liveParents(commit);
    const parents = live.map(([, standIn]) => standIn);
    const closesBranch = commit.extra.has("close") &&
      parents.some((parent) => this.#isOnBranchOf(commit, parent));
    if (
      live.length > 1 || closesBranch || this.#matters(commit, live[0]?.[0] ?? commit.parents[0])
    ) {
      this.#keep(commit.id);
      return { kept: true, parents };
    }
    if (parents.length === 0) this.#standIns.delete(commit.id);
    else this.#standIns.set(commit.id, parents[0]);
    return { kept: false, standIn: parents[0] };
  }
}

/** Where a renamed file lands on one that keeps its name, the renamed one wins. */
export function mapChanges(changes: Changes, fileMap: FileMap): Changes {
  const files = new Map<ByteString, SourceFile | null>();
  const renamed = new Set<ByteString>();
  for (const [path, file] of changes.files) {
    const target = fileMap.map(path);
    if (target === undefined) continue;
    if (target !== path) renamed.add(path);
    if (target !== path || !files.has(target)) files.set(target, file);
  }
  const copies = new Map<ByteString, ByteString>();
  for (const pair of changes.copies) {
    const [to, from] = pair.map((path) => fileMap.map(path));
    if (to !== undefined && from !== undefined) copies.set(to, from);
  }
  return {
    files,
    copies,
    isFromSecondParent: (path) => !renamed.has(path) && changes.isFromSecondParent(path),
  };
}
