import type { ByteString } from "../formats/bytes.ts";
import type { Rev } from "../formats/node.ts";
import { keepFoundHeads, readBranchCache } from "./branch_cache.ts";
import { AncestorSet } from "./dag.ts";
import type { Repository } from "./repository.ts";
import { revisionBranches } from "./revision_branches.ts";

/** Named branches. A head of one is a changeset on it that has no descendant on it. */
export class Branches {
  #heads = new Map<ByteString, Set<Rev>>();
  #version: string | undefined;
  #length = 0;

  constructor(private readonly repo: Repository) {}

  /** Sorted. */
  names(): ByteString[] {
    return [...this.#current().keys()].sort();
  }

  has(name: ByteString): boolean {
    return this.#current().has(name);
  }

  /** Ascending; those that close the branch only if asked for. */
  heads(name: ByteString, { closed = false }: { readonly closed?: boolean } = {}): Rev[] {
    const heads = [...this.#current().get(name) ?? []];
    return closed ? heads : heads.filter((rev) => !this.closesBranch(rev));
  }

  /** The newest open head, or else the newest head. */
  tip(name: ByteString): Rev | undefined {
    return this.heads(name).at(-1) ?? this.heads(name, { closed: true }).at(-1);
  }

  isClosed(name: ByteString): boolean {
    return this.has(name) && this.heads(name).length === 0;
  }

  branchOf(rev: Rev): ByteString {
    return revisionBranches(this.repo).get(rev).branch;
  }

  closesBranch(rev: Rev): boolean {
    return revisionBranches(this.repo).get(rev).closed;
  }

  #current(): Map<ByteString, Set<Rev>> {
    const { repo } = this;
    if (this.#version !== repo.viewVersion) {
      this.#version = repo.viewVersion;
      const cached = readBranchCache(repo);
      this.#heads = cached?.heads ?? new Map();
      this.#length = cached?.length ?? 0;
    }
    const start = this.#length;
    if (start < repo.length) {
      this.#extend();
      if (start === 0) keepFoundHeads(repo);
    }
    return this.#heads;
  }

  #extend(): void {
    const { repo } = this;
    const { index } = repo.changelog;
    const branches = revisionBranches(repo);
    /** Parents on other branches, through which a branch may continue one of its own heads. */
    const detours = new Map<ByteString, Rev[]>();
    for (let rev = this.#length; rev < index.length; rev++) {
      if (!repo.hasRev(rev)) continue;
      const { branch } = branches.get(rev);
      let heads = this.#heads.get(branch);
      if (heads === undefined) this.#heads.set(branch, heads = new Set());
      for (const parent of [index.p1(rev), index.p2(rev)]) {
        if (parent < 0 || heads.delete(parent) || branches.get(parent).branch === branch) continue;
        if (!detours.get(branch)?.push(parent)) detours.set(branch, [parent]);
      }
      heads.add(rev);
    }
    for (const [branch, parents] of detours) {
      const heads = this.#heads.get(branch)!;
      if (heads.size < 2) continue;
      const continued = new AncestorSet(index, parents);
      for (const head of heads) if (continued.has(head)) heads.delete(head);
    }
    this.#length = index.length;
    branches.saveIfWorthwhile();
  }
}
