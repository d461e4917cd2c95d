/**
 * The history of a file as seen from a changeset. A file revision links only to the first
 * changeset that had it, but a graft or an equal edit introduces it again on another line of
 * history, so every step checks that the link lies among the ancestors.
 */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { type Node, type Rev, shortNode, WORKING_NODE, WORKING_REV } from "../formats/node.ts";
import type { Dag } from "../repository/dag.ts";
import { type FileRevision, fileRevision } from "../repository/file_revision.ts";
import type { Repository } from "../repository/repository.ts";
import type { Snapshot } from "../repository/snapshot.ts";

/** The ancestors of `heads`, with them, from the newest down to `floor`. */
function ancestorsDownTo(dag: Dag, heads: readonly Rev[], floor: Rev): Rev[] {
  const top = Math.max(...heads), found: Rev[] = [];
  const reached = new Uint8Array(Math.max(0, top - floor + 1));
  const mark = (rev: Rev): void => {
    if (rev >= floor) reached[rev - floor] = 1;
  };
  heads.forEach(mark);
  for (let rev = top; rev >= floor; rev--) {
    if (!reached[rev - floor]) continue;
    found.push(rev);
    mark(dag.p1(rev));
    mark(dag.p2(rev));
  }
  return found;
}

function introduces(repo: Repository, rev: Rev, path: ByteString, node: Node): boolean {
  const changeset = repo.changeset(rev);
  return changeset.files.includes(path) && changeset.fileNode(path) === node;
}

/** The changeset among `heads` and their ancestors that brought in a file revision. */
function introduction(file: FileRevision, heads: readonly Rev[]): Rev {
  const { repo, path, node, linkRev } = file;
  const candidates = ancestorsDownTo(repo.changelog, heads, linkRev);
  if (candidates.at(-1) === linkRev) return linkRev;
  return candidates.find((rev) => introduces(repo, rev, path, node)) ?? linkRev;
}

/** Says that a link needs no checking. */
export type TrustedLink = (linkRev: Rev) => boolean;

/** A file as one changeset, or the working copy, has it. */
export interface FileVersion {
  readonly path: ByteString;
  /** The changeset that it is seen from. */
  readonly rev: Rev;
  /** `WORKING_NODE` if it is not committed. */
  readonly fileNode: Node;
  /** The first changeset that had this revision of the file, on any line of history. */
  readonly linkRev: Rev;
  data(): Uint8Array;
  /** The changeset that gave the file this content. */
  introRev(): Rev;
  /** The same file, seen from `introRev()`. */
  introduced(): FileVersion;
  /** Each is seen from the changeset that introduced it. The source of a copy comes first. */
  parents(trusted?: TrustedLink): FileVersion[];
}

class StoredVersion implements FileVersion {
  readonly path: ByteString;
  readonly fileNode: Node;
  readonly linkRev: Rev;

  constructor(readonly file: FileRevision, readonly rev: Rev) {
    this.path = file.path;
    this.fileNode = file.node;
    this.linkRev = file.linkRev;
  }

  data(): Uint8Array {
    return this.file.data();
  }

  introRev(): Rev {
    return introduction(this.file, [this.rev]);
  }

  introduced(): FileVersion {
    return new StoredVersion(this.file, this.introRev());
  }

  parents(trusted?: TrustedLink): FileVersion[] {
    const { changelog } = this.file.repo;
    const heads = [changelog.p1(this.rev), changelog.p2(this.rev)];
    return this.file.parents().map((parent) =>
      new StoredVersion(
        parent,
        trusted?.(parent.linkRev) ? parent.linkRev : introduction(parent, heads),
      )
    );
  }
}

class UncommittedVersion implements FileVersion {
  readonly rev = WORKING_REV;
  readonly fileNode = WORKING_NODE;
  readonly linkRev = WORKING_REV;

  constructor(readonly snapshot: Snapshot, readonly path: ByteString) {}

  data(): Uint8Array {
    return this.snapshot.data(this.path);
  }

  introRev(): Rev {
    return WORKING_REV;
  }

  introduced(): FileVersion {
    return this;
  }

  parents(): FileVersion[] {
    const { snapshot } = this, changesets = snapshot.parents();
    return changesets.flatMap((changeset, index) => {
      const path = (index === 0 ? snapshot.copySource(this.path) : undefined) ?? this.path;
      if (!changeset.has(path)) return [];
      const file = changeset.file(path);
      return new StoredVersion(file, introduction(file, changesets.map(({ rev }) => rev)));
    });
  }
}

export function fileVersionAt(repo: Repository, snapshot: Snapshot, path: ByteString): FileVersion {
  if (snapshot.rev === WORKING_REV) return new UncommittedVersion(snapshot, path);
  if (!snapshot.has(path)) {
    throw new Abort(`${path}@${shortNode(snapshot.node)}: not found in manifest`);
  }
  return new StoredVersion(fileRevision(repo, path, snapshot.fileNode(path)!), snapshot.rev);
}

/** Tells versions apart by what is stored, wherever they are seen from. */
export function versionKey(version: FileVersion): string {
  return version.fileNode + version.path;
}

export interface HistoryStep {
  readonly rev: Rev;
  /** The files that this changeset changed, under the names that they had then. */
  readonly versions: readonly FileVersion[];
}

/** The changesets that made these versions and their ancestors, newest first, across renames. */
export function* fileAncestors(
  versions: readonly FileVersion[],
  followFirst = false,
): Generator<HistoryStep> {
  const waiting = new Map<Rev, Map<string, FileVersion>>();
  const add = (version: FileVersion): void => {
    const group = waiting.get(version.rev) ?? new Map<string, FileVersion>();
    waiting.set(version.rev, group.set(versionKey(version), version));
  };
  for (const version of versions) add(version.introduced());
  // Counting down costs less than a heap, since a file's history is walked a changeset at a time.
  for (let rev = WORKING_REV; waiting.size > 0; rev--) {
    if (rev === WORKING_REV - 1 || rev < 0) rev = waiting.keys().reduce((a, b) => Math.max(a, b));
    const group = waiting.get(rev);
    if (!group) continue;
    waiting.delete(rev);
    yield { rev, versions: [...group.values()] };
    for (const version of group.values()) {
      version.parents().slice(0, followFirst ? 1 : undefined).forEach(add);
    }
  }
}

/** For each revision of a file, the first visible changeset that has it; ascending. */
export function filelogRevs(repo: Repository, path: ByteString): Rev[] {
  const filelog = repo.filelog(path), revs = new Set<Rev>();
  for (let fileRev = 0; fileRev < filelog.length; fileRev++) {
    const linkRev = filelog.linkRev(fileRev);
    for (let rev = linkRev; rev < repo.changelog.length; rev++) {
      if (!repo.hasRev(rev)) continue;
      if (rev !== linkRev && !introduces(repo, rev, path, filelog.node(fileRev))) continue;
      revs.add(rev);
      break;
    }
  }
  return [...revs].sort((a, b) => a - b);
}
