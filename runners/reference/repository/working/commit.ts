import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { type Node, NULL_NODE } from "../../formats/node.ts";
import { directoriesOf } from "../../formats/tree_path.ts";
import type { HgDate } from "../../text/date.ts";
import { MATCH_ALL, type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";
import { advanceActiveBookmark } from "../bookmark_moves.ts";
import { clearMergeState, readMergeState } from "../merge_state.ts";
import type { Phase } from "../phases.ts";
import type { Repository } from "../repository.ts";
import type { Snapshot } from "../snapshot.ts";
import { writeChangeset } from "../write_changeset.ts";
import { relativePath } from "./display_path.ts";
import { PendingCommit } from "./pending_commit.ts";
import { changedPaths, type Status } from "./status_lists.ts";
import { type WorkingCopy, workingCopy } from "./working_copy.ts";

/** The changeset as it would be written with the message so far. */
export type CommitDraft = Snapshot;

/** Gives the final message. */
export type CommitEditor = (draft: CommitDraft) => ByteString;

/** The message and user are in stored form, UTF-8. */
export interface CommitOptions {
  readonly message?: ByteString;
  readonly user?: ByteString;
  readonly date?: HgDate;
  readonly extra?: ReadonlyMap<ByteString, ByteString>;
  readonly matcher?: Matcher;
  readonly editor?: CommitEditor;
  readonly phase?: Phase;
}

function refuseFile(path: ByteString, reason: ByteString): never {
  throw new Abort(`${path}: ${reason}`, { kind: "input" });
}

/** A name on the command line that brings nothing to the commit is likely a mistake. */
function checkNamedFiles(working: WorkingCopy, matcher: Matcher, status: Status): void {
  if (matcher.kind !== "exact" && matcher.kind !== "prefix") return;
  const changed = changedPaths(status);
  const contributing = new Set([...changed, ...directoriesOf(changed)]);
  const deleted = new Set(status.deleted);
  for (const path of matcher.files) {
    if (path === "" || contributing.has(path)) continue;
    if (deleted.has(path)) refuseFile(path, "file not found!");
    if (working.disk.stat(path)?.kind === "directory" || working.p1().manifest.hasDirectory(path)) {
      refuseFile(path, "no match under directory!");
    }
    if (working.dirstate.get(path) === undefined) refuseFile(path, "file not tracked!");
  }
}

function chooseChanges(
  working: WorkingCopy,
  { matcher = MATCH_ALL }: CommitOptions,
): Status {
  if (working.parents().length > 1 && matcher.kind !== "always") {
    throw new Abort("cannot partially commit a merge (do not specify files or patterns)");
  }
  const status = working.status({ matcher: withBadHandler(matcher, refuseFile) });
  checkNamedFiles(working, matcher, status);
  return status;
}

/** Keeps the message where the user can find it if the commit fails; returns that place. */
export function saveLastMessage(repo: Repository, message: ByteString): ByteString {
  repo.hg.overwrite("last-message.txt", repo.ui.encoding.toLocal(message));
  return relativePath(repo, ".hg/last-message.txt");
}

function record(pending: PendingCommit, phase: Phase | undefined): Node {
  const { repo, status } = pending;
  const { dirstate } = workingCopy(repo);
  return repo.transact("commit", (transaction) => {
    const { node } = writeChangeset(repo, pending, { phase });
    advanceActiveBookmark(repo, transaction, repo.workingParents(), node);
    // No stat is kept: the files may have changed since they were read.
    for (const path of [...status.modified, ...status.added]) {
      dirstate.reset(path, { tracked: true, inP1: true });
    }
    for (const path of status.removed) dirstate.drop(path);
    dirstate.setParents(node);
    dirstate.write();
    clearMergeState(repo);
    return node;
  });
}

function commitLocked(repo: Repository, options: CommitOptions): Node | undefined {
  const { ui } = repo;
  const { message = "", extra = new Map() } = options;
  const working = workingCopy(repo);
  if (working.has(".hgsub")) throw unsupported("subrepositories (.hgsub)");
  const status = chooseChanges(working, options);
  readMergeState(repo).requireResolved();

  const [parent1, p2] = [working.p1().node, working.p2().node];
  const isMerge = p2 !== NULL_NODE;
  const isEmpty = !isMerge && working.branch === working.p1().branch && !extra.has("close") &&
    changedPaths(status).length === 0;
  if (isEmpty && !ui.config.bool("ui", "allowemptycommit")) {
    ui.debug("nothing to commit, clearing merge state\n");
    clearMergeState(repo);
    return undefined;
  }
  if (isMerge && status.deleted.length > 0) {
    throw new Abort("cannot commit merge with missing files");
  }

  const details = { user: options.user || working.user, date: options.date ?? working.date, extra };
  const draft = (description: ByteString): PendingCommit =>
    new PendingCommit(working, status, { ...details, description });
  const description = options.editor?.(draft(message)) ?? message;
  const savedAt = saveLastMessage(repo, description);
  const parents = { parent1, parent2: isMerge ? p2 : "" };
  try {
    repo.hook("precommit", parents, { throwOnFailure: true });
    const node = record(draft(description), options.phase);
    repo.afterUnlock(() => {
      if (repo.hasNode(node)) repo.hook("commit", { node, ...parents });
    });
    return node;
  } catch (error) {
    if (description !== message) {
      ui.write(`note: commit message saved in ${savedAt}\n`);
      ui.write(`note: use 'hg commit --logfile ${savedAt} --edit' to reuse it\n`);
    }
    throw error;
  }
}

/** Commits the working copy, with hooks. Undefined if there is nothing to commit. */
export function commit(repo: Repository, options: CommitOptions = {}): Node | undefined {
  return repo.withWorkingLock(() => repo.withLock(() => commitLocked(repo, options)));
}
