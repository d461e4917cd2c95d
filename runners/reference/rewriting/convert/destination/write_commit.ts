/** Writes one commit of the source as a changeset, or as several if it merges more than two. */
import { type ByteString, equalBytes } from "../../../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../../../formats/changeset.ts";
import { Abort, ParseError } from "../../../formats/errors.ts";
import { type Node, NULL_NODE, NULL_REV } from "../../../formats/node.ts";
import type { Changeset } from "../../../repository/changeset.ts";
import { DRAFT, PUBLIC } from "../../../repository/phases.ts";
import type { Repository } from "../../../repository/repository.ts";
import { rollBack } from "../../../repository/rollback.ts";
import { checkFileName } from "../../../repository/working/portable_name.ts";
import { type ChangesetDraft, writeChangeset } from "../../../repository/write_changeset.ts";
import { parseDate } from "../../../text/date.ts";
import type { FileMap } from "../maps/file_map.ts";
import type { Changes, SourceCommit } from "../source.ts";
import { foreignFilesToTake } from "./foreign_files.ts";
import type { References } from "./references.ts";

const OCTOPUS_DESCRIPTION = "(octopus merge fixup)";

export interface CommitToWrite {
  readonly commit: SourceCommit;
  readonly changes: Changes;
  /** In the destination; any number. */
  readonly parents: readonly Node[];
  readonly references: References;
  readonly fileMap: FileMap | undefined;
  /** Whether `changes` lists every file, so that all others are removed. */
  readonly full: boolean;
  /** Called for each file that is read or removed. */
  fileDone(): void;
}

type Content = Pick<
  ChangesetDraft,
  "files" | "has" | "data" | "flag" | "copySource" | "storedNode"
>;

function contentOf(job: CommitToWrite, p1: Changeset, p2: Changeset): Content {
  const { changes: { files, copies, isFromSecondParent }, fileMap } = job;
  const isMerge = p2.rev !== NULL_REV;
  const foreign = new Set(isMerge && fileMap?.confines ? foreignFilesToTake(p1, p2, fileMap) : []);
  const isTaken = (path: ByteString): boolean =>
    isMerge && !copies.has(path) && (foreign.has(path) || isFromSecondParent(path));
  const has = (path: ByteString): boolean => isTaken(path) ? p2.has(path) : !!files.get(path);
  const inherited = job.full ? [...p1.paths(), ...p2.paths()] : [];
  const paths = [...new Set([...files.keys(), ...foreign, ...inherited])];
  for (const [path, file] of files) {
    if (file === null) job.fileDone();
    else checkFileName(path);
  }
  return {
    files: paths.filter((path) => has(path) || p1.has(path) || p2.has(path)),
    has,
    flag: (path) => isTaken(path) ? p2.flag(path) : files.get(path)!.flag,
    storedNode: (path) => isTaken(path) ? p2.fileNode(path) : undefined,
    copySource: (path) => copies.get(path),
    data(path) {
      job.fileDone();
      return job.references.inFile(path, files.get(path)!.read());
    },
  };
}

function metadataOf(
  repo: Repository,
  { commit, references }: CommitToWrite,
): Pick<ChangesetDraft, "user" | "date" | "branch" | "extra"> {
  const { config } = repo.ui;
  const extra = references.inExtra(commit.extra);
  const sourceName = config.get("convert", "hg.sourcename");
  if (sourceName) extra.set("convert_source", sourceName);
  const named = config.bool("convert", "hg.usebranchnames", true) && commit.branch;
  const branch = named || extra.get("branch") || DEFAULT_BRANCH;
  try {
    const date = parseDate(`${commit.date.time} ${commit.date.offset}`);
    return { user: commit.user, date, branch, extra };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new ParseError(error.message, undefined, `in source revision ${commit.id}`);
  }
}

/** A changeset is public only if it is the very one that the source published. */
function write(repo: Repository, draft: ChangesetDraft, commit: SourceCommit): Changeset {
  const original = repo.ui.config.bool("convert", "hg.preserve-hash") ? commit.original : undefined;
  return repo.transact("convert", (tr) => {
    const written = writeChangeset(repo, draft, { phase: commit.phase, original });
    if (written.node !== commit.id && written.phase === PUBLIC) {
      repo.phases.registerNew(tr, DRAFT, [written.rev]);
    }
    return written;
  });
}

function parentIn(repo: Repository, node: Node, { id }: SourceCommit): Changeset {
  if (repo.hasNode(node)) return repo.changeset(node);
  throw new Abort(`a parent of ${id} is mapped to ${node}, which is not in the destination`, {
    hint: "convert with the file map and the revision map of the earlier runs",
  });
}

/** Returns the node that stands for the commit from now on. */
export function writeCommit(repo: Repository, job: CommitToWrite): Node {
  const { commit } = job;
  const parents = [...new Set(job.parents)];
  const [first = NULL_NODE, second = NULL_NODE, ...more] = parents;
  const metadata = metadataOf(repo, job);
  const base = parentIn(repo, first, commit);
  let description = job.references.inDescription(commit.description);
  let tip = base;
  for (const node of [second, ...more]) {
    const pair = [tip, parentIn(repo, node, commit)] as const;
    const content = contentOf(job, ...pair);
    tip = write(repo, { ...metadata, ...content, description, parents: () => [...pair] }, commit);
    description = OCTOPUS_DESCRIPTION;
  }
  // Mercurial compares by hash, and no text hashes to the null manifest of a history without files.
  const mayBeDropped = job.fileMap && parents.length === 1 && !commit.extra.has("close") &&
    base.manifestNode !== NULL_NODE;
  if (!mayBeDropped || !equalBytes(tip.manifest.text, base.manifest.text)) return tip.node;
  repo.ui.status("filtering out empty revision\n");
  rollBack(repo, { force: true });
  return first;
}
