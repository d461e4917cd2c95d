/** Folding: the change is committed on its own, then that and its parent become one changeset. */
import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import type { Replacement } from "../../formats/histedit_state.ts";
import { commitEditor } from "../../operations/commit/editor.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { pathCopies } from "../../query/copies/path_copies.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { revsBetween } from "../../repository/dag.ts";
import {
  type MemoryCommit,
  type MemoryFile,
  MemorySnapshot,
} from "../../repository/memory_snapshot.ts";
import { saveLastMessage } from "../../repository/working/commit.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { writeChangeset } from "../../repository/write_changeset.ts";
import type { HgDate } from "../../text/date.ts";
import { refusePublicFold } from "./plan.ts";
import { commitLike, rewrittenDate, SOURCE_KEY, type Step, type StepResult } from "./step.ts";

export function commitForFold(step: Step): void {
  const { short, date } = step.subject;
  commitLike(step, { message: `fold-temp-revision ${short}`, date });
}

/** The net effect of a chain of changesets. */
function combinedChanges(chain: readonly Changeset[]): MemoryCommit["changes"] {
  const base = chain[0].p1();
  const last = chain.at(-1)!;
  const copies = pathCopies(base.repo, base, last);
  const changes = new Map<ByteString, MemoryFile | null>();
  for (const path of new Set(chain.flatMap(({ files }) => files))) {
    if (!last.has(path)) {
      if (base.has(path)) changes.set(path, null);
      continue;
    }
    const file = { data: last.data(path), flag: last.flag(path), copySource: copies.get(path) };
    const same = base.has(path) && base.flag(path) === file.flag &&
      equalBytes(base.data(path), file.data);
    if (!same) changes.set(path, file);
  }
  return changes;
}

function later(a: HgDate, b: HgDate): HgDate {
  return (a.time - b.time || a.offset - b.offset) >= 0 ? a : b;
}

/** `chain` runs from the step's parent, through any commits of the user's, to the folded change. */
function writeFolded(
  { repo, verb, subject, parent }: Step,
  chain: readonly Changeset[],
): Changeset {
  const messages = [...chain.slice(0, -1), subject].map(({ description }) => description);
  const rolls = verb === "roll";
  const content = {
    parents: parent.parents(),
    user: parent.user,
    date: rewrittenDate(repo, rolls ? parent.date : later(parent.date, subject.date)),
    extra: new Map(parent.extra).set(SOURCE_KEY, `${parent.node},${subject.node}`),
    changes: combinedChanges(chain),
  };
  const draft = (description: ByteString): MemorySnapshot =>
    new MemorySnapshot(repo, { ...content, description });
  let message = rolls ? parent.description : `${messages.join("\n***\n")}\n`;
  if (verb === "fold") {
    message = commitEditor(repo, { edit: true, form: "histedit.fold" })(draft(message));
    saveLastMessage(repo, message);
  }
  return writeChangeset(repo, draft(message), { phase: Math.max(parent.phase, subject.phase) });
}

export function concludeFold(step: Step): StepResult {
  const { repo, subject, parent } = step;
  const current = workingCopy(repo).p1();
  const committed: Replacement = [subject.node, [current.node]];
  if (current.node === parent.node) {
    repo.ui.warn(`${subject.short}: empty changeset\n`);
    return { head: current, replacements: [committed] };
  }
  if (!parent.isAncestorOf(current)) {
    repo.ui.warn(
      `${subject.short}: cannot fold - working copy is not a descendant of previous commit ` +
        `${parent.short}\n`,
    );
    return { head: current, replacements: [committed] };
  }
  refusePublicFold(repo, parent.node);
  const chain = revsBetween(repo.changelog, [parent.rev], [current.rev])
    .map((rev) => repo.changeset(rev));
  // If the editor fails, the working directory is still where `--continue` can fold from.
  const folded = writeFolded(step, chain);
  updateTo(repo, folded.rev, { stats: "never" });
  const absorbed = chain.map(({ node }): Replacement => [node, [folded.node]]);
  return { head: folded, replacements: [committed, ...absorbed] };
}
