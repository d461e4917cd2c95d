import type { ByteString } from "../formats/bytes.ts";
import type { ChangesetDate, ChangesetRecord } from "../formats/changeset.ts";
import { Abort } from "../formats/errors.ts";
import type { FileFlag, Manifest } from "../formats/manifest.ts";
import { type Node, NULL_REV, type Rev, shortNode } from "../formats/node.ts";
import { commonAncestor, commonAncestorHeads, isAncestor } from "./dag.ts";
import { FileRevision } from "./file_revision.ts";
import { findSymbol } from "./lookup.ts";
import { inheritedRemovals } from "./merge_removals.ts";
import type { Phase } from "./phases.ts";
import type { Repository } from "./repository.ts";
import type { Snapshot } from "./snapshot.ts";

/** A committed snapshot, read on demand. */
export class Changeset implements Snapshot {
  readonly node: Node;
  #record: ChangesetRecord | undefined;
  #manifest: Manifest | undefined;

  constructor(readonly repo: Repository, readonly rev: Rev) {
    this.node = repo.changelog.node(rev);
  }

  get record(): ChangesetRecord {
    return this.#record ??= this.repo.changelog.record(this.repo.changelog.rev(this.node));
  }

  get short(): string {
    return shortNode(this.node);
  }

  get user(): ByteString {
    return this.record.user;
  }

  get date(): ChangesetDate {
    return this.record.date;
  }

  get description(): ByteString {
    return this.record.description;
  }

  get extra(): ReadonlyMap<ByteString, ByteString> {
    return this.record.extra;
  }

  get branch(): ByteString {
    return this.extra.get("branch")!;
  }

  get closesBranch(): boolean {
    return this.extra.has("close");
  }

  get files(): readonly ByteString[] {
    return this.record.files;
  }

  get manifestNode(): Node {
    return this.record.manifest;
  }

  get manifest(): Manifest {
    return this.#manifest ??= this.repo.manifestLog.manifest(this.manifestNode);
  }

  get phase(): Phase {
    return this.repo.phases.phase(this.rev);
  }

  tags(): ByteString[] {
    return this.repo.tags.namesAt(this.node);
  }

  bookmarks(): ByteString[] {
    return this.repo.bookmarks.namesAt(this.node);
  }

  p1(): Changeset {
    return new Changeset(this.repo, this.repo.changelog.p1(this.rev));
  }

  p2(): Changeset {
    return new Changeset(this.repo, this.repo.changelog.p2(this.rev));
  }

  parents(): Changeset[] {
    return this.repo.changelog.p2(this.rev) === NULL_REV ? [this.p1()] : [this.p1(), this.p2()];
  }

  isAncestorOf(other: Changeset): boolean {
    return isAncestor(this.repo.changelog, this.rev, other.rev);
  }

  /** The common ancestor to merge from; among several, `merge.preferancestor` may choose. */
  ancestor(other: Changeset): Changeset {
    const { repo } = this;
    const heads = commonAncestorHeads(repo.changelog, [this.rev, other.rev]);
    if (heads.length < 2) return repo.changeset(heads[0] ?? NULL_REV);
    const preferred = repo.ui.config.list("merge", "preferancestor")
      .map((symbol) => findSymbol(repo, symbol))
      .find((rev) => rev !== undefined && heads.includes(rev));
    return repo.changeset(preferred ?? commonAncestor(repo.changelog, this.rev, other.rev));
  }

  paths(): readonly ByteString[] {
    return this.manifest.paths();
  }

  has(path: ByteString): boolean {
    return this.manifest.has(path);
  }

  flag(path: ByteString): FileFlag {
    return this.manifest.flag(path);
  }

  fileNode(path: ByteString): Node | undefined {
    return this.manifest.get(path)?.node;
  }

  file(path: ByteString): FileRevision {
    const node = this.fileNode(path);
    if (node !== undefined) return new FileRevision(this.repo, path, node);
    throw new Abort(`${path}@${this.short}: not found in manifest`, { kind: "storage" });
  }

  data(path: ByteString): Uint8Array {
    return this.file(path).data();
  }

  /** Only if this changeset made the copy, and did not merely inherit the file's revision. */
  copySource(path: ByteString): ByteString | undefined {
    if (!this.has(path)) return undefined;
    const { copy, linkRev, node } = this.file(path);
    if (copy === undefined || linkRev === this.rev) return copy?.path;
    return this.parents().some((parent) => parent.fileNode(path) === node) ? undefined : copy.path;
  }

  filesAdded(): ByteString[] {
    const parents = this.parents();
    return this.files.filter((path) => !parents.some((parent) => parent.has(path)));
  }

  filesRemoved(): ByteString[] {
    const isInherited = inheritedRemovals(this.p1(), this.p2());
    return this.files.filter((path) => !this.has(path) && !isInherited(path));
  }

  filesModified(): ByteString[] {
    const others = new Set([...this.filesAdded(), ...this.filesRemoved()]);
    return this.files.filter((path) => !others.has(path));
  }
}
