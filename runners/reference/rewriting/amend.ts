import type { ByteString } from "../formats/bytes.ts";
import { tidyDescription } from "../formats/changeset.ts";
import type { Node } from "../formats/node.ts";
import { commitEditor } from "../operations/commit/editor.ts";
import { pathCopies } from "../query/copies/path_copies.ts";
import type { Changeset } from "../repository/changeset.ts";
import { type MemoryFile, MemorySnapshot } from "../repository/memory_snapshot.ts";
import { clearMergeState, readMergeState } from "../repository/merge_state.ts";
import type { Phase } from "../repository/phases.ts";
import type { Repository } from "../repository/repository.ts";
import type { Snapshot } from "../repository/snapshot.ts";
import { saveLastMessage } from "../repository/working/commit.ts";
import { statusBetween } from "../repository/working/status.ts";
import { changedPaths } from "../repository/working/status_lists.ts";
import { type WorkingCopy, workingCopy } from "../repository/working/working_copy.ts";
import { currentDate, type HgDate } from "../text/date.ts";
import type { Matcher } from "../text/patterns/matcher.ts";
import { replaceChangeset } from "./replace.ts";

/** What is left out, or empty, stays as the old changeset has it. */
export interface AmendOptions {
  readonly matcher: Matcher;
  readonly message?: ByteString;
  /** Whether to open the editor; by default only if no message is given. */
  readonly edit?: boolean;
  readonly user?: ByteString;
  readonly date?: HgDate;
  readonly extra?: ReadonlyMap<ByteString, ByteString>;
  readonly phase?: Phase;
}

/** The changes of `old` with the working copy's changes to `amended` on top. */
function combinedChanges(
  old: Changeset,
  working: WorkingCopy,
  amended: ReadonlySet<ByteString>,
): Map<ByteString, MemoryFile | null> {
  const [base, other] = old.parents();
  const copies = amended.size === 0 ? undefined : new Map(
    old.parents().flatMap((parent) => [...pathCopies(old.repo, parent, working)]),
  );
  const changeFrom = (holder: Snapshot, path: ByteString): MemoryFile | null => {
    if (!holder.has(path)) return null;
    const copySource = copies ? copies.get(path) : old.copySource(path);
    return { data: holder.data(path), flag: holder.flag(path), copySource };
  };
  const isUndone = (path: ByteString): boolean =>
    working.has(path) ? base.has(path) && !working.differsFrom(base, path) : !base.has(path);

  const changes = new Map<ByteString, MemoryFile | null>();
  for (const path of other ? changedPaths(statusBetween(base, old)) : old.files) {
    if (!amended.has(path)) changes.set(path, changeFrom(old, path));
  }
  for (const path of amended) if (!isUndone(path)) changes.set(path, changeFrom(working, path));
  return changes;
}

/** Folds the matching changes into the parent; undefined if that changes nothing. Needs both locks. */
export function amend(repo: Repository, options: AmendOptions): Node | undefined {
  const { ui } = repo;
  const working = workingCopy(repo);
  const old = working.p1();
  readMergeState(repo).requireResolved();
  const amended = new Set(changedPaths(working.status()).filter(options.matcher.matches));
  if (amended.size === 0) ui.note(`copying changeset ${old.short} to ${old.p1().short}\n`);

  const extra = new Map([...options.extra ?? [], ...old.extra, ...working.extra]);
  const refreshDate = ui.config.bool("rewrite", "update-timestamp");
  const fields = {
    parents: old.parents(),
    user: options.user || old.user,
    date: options.date ?? (refreshDate ? currentDate() : old.date),
    branch: working.branch,
    extra: new Map([...extra, ["amend_source", old.node]]),
    changes: combinedChanges(old, working, amended),
  };
  const editor = commitEditor(repo, {
    edit: options.edit ?? !options.message,
    form: `commit.amend.${old.parents().length > 1 ? "merge" : "normal"}`,
  });
  const description = editor(
    new MemorySnapshot(repo, { ...fields, description: options.message || old.description }),
  );
  saveLastMessage(repo, description);

  const { time, offset } = options.date ?? old.date;
  const unchanged = amended.size === 0 && tidyDescription(description) === old.description &&
    fields.user === old.user && time === old.date.time && offset === old.date.offset &&
    [...extra].every(([key, value]) => old.extra.get(key) === value);
  if (unchanged) return undefined;

  return replaceChangeset(old, new MemorySnapshot(repo, { ...fields, description }), {
    topic: "amend",
    phase: options.phase,
    onWritten(node) {
      clearMergeState(repo);
      working.setParents(node);
      for (const path of amended) {
        const tracked = working.has(path);
        working.dirstate.reset(path, { tracked, inP1: tracked });
      }
    },
  });
}
