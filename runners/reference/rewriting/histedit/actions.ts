/** What each verb of a plan does. */
import { Abort } from "../../formats/errors.ts";
import { commitEditor } from "../../operations/commit/editor.ts";
import { revert } from "../../operations/files/revert.ts";
import { graftChange } from "../../operations/merge/replay.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { MATCH_ALL } from "../../text/patterns/matcher.ts";
import { commitForFold, concludeFold } from "./fold.ts";
import { commitLike, type Step, type StepResult } from "./step.ts";
import { QUIET_FOLD, type Verb } from "./verbs.ts";

/** An action has three parts, so that `--continue` can take over after the first. */
export interface Action {
  /** Prepares the working directory, and may stop for the user. A result means that all is done. */
  begin(step: Step): StepResult | void;
  commit(step: Step): void;
  /** Works out the result from the working directory's parent. */
  conclude(step: Step): StepResult;
}

const LABELS = ["already edited", "current change", "parent of current change"];

/** Puts the subject's change, uncommitted, on the parent. Returns whether conflicts remain. */
function applyChange({ repo, subject, parent }: Step): boolean {
  if (subject.p1().node !== parent.node) {
    return graftChange(repo, subject, subject.p1(), { labels: LABELS, tool: "" }).unresolved > 0;
  }
  repo.ui.capture(() => revert(repo, subject, MATCH_ALL));
  return false;
}

function reapply(step: Step): void {
  const { repo, verb, subject, parent } = step;
  repo.ui.capture(() => updateTo(repo, parent.rev, { stats: "never" }));
  const conflicts = applyChange(step);
  workingCopy(repo).dirstate.setBranch(subject.branch);
  if (!conflicts) return;
  throw new Abort(`Fix up the change (${verb} ${subject.short})`, {
    kind: "intervention",
    hint: "hg histedit --continue to resume",
  });
}

function reapplyIfMoved(step: Step): StepResult | void {
  const { repo, subject, parent } = step;
  if (subject.p1().node !== parent.node) return reapply(step);
  repo.ui.debug(`node ${subject.short} unchanged\n`);
  return { head: subject, replacements: [] };
}

function stopForEditing(step: Step): never {
  const { repo, subject: { short }, parent } = step;
  updateTo(repo, parent.rev, { stats: "changes" });
  applyChange(step);
  throw new Abort(`Editing (${short}), commit as needed now to split the change`, {
    kind: "intervention",
    hint: `to edit ${short}, \`hg histedit --continue\` after making changes`,
  });
}

function commitWithEditor(step: Step): void {
  commitLike(step, {
    editor: commitEditor(step.repo, { edit: true, form: `histedit.${step.verb}` }),
  });
}

function concludeCopy({ repo, subject, parent }: Step): StepResult {
  const head = workingCopy(repo).p1();
  if (head.node === parent.node) {
    repo.ui.warn(`${subject.short}: skipping changeset (no changes)\n`);
    return { head, replacements: [[subject.node, []]] };
  }
  return { head, replacements: head.node === subject.node ? [] : [[subject.node, [head.node]]] };
}

function drop({ subject, parent }: Step): StepResult {
  return { head: parent, replacements: [[subject.node, []]] };
}

function moveBase({ repo, subject }: Step): StepResult {
  if (workingCopy(repo).p1().node !== subject.node) {
    updateTo(repo, subject.rev, { clean: true, stats: "never" });
  }
  return { head: subject, replacements: [] };
}

const FOLD: Action = { begin: reapply, commit: commitForFold, conclude: concludeFold };

export const ACTIONS: Readonly<Record<Verb, Action>> = {
  pick: { begin: reapplyIfMoved, commit: commitLike, conclude: concludeCopy },
  edit: { begin: stopForEditing, commit: commitWithEditor, conclude: concludeCopy },
  mess: { begin: reapply, commit: commitWithEditor, conclude: concludeCopy },
  drop: { begin: drop, commit: commitLike, conclude: concludeCopy },
  base: {
    begin: moveBase,
    commit(): void {},
    conclude: ({ repo }) => ({ head: workingCopy(repo).p1(), replacements: [] }),
  },
  fold: FOLD,
  roll: FOLD,
  [QUIET_FOLD]: FOLD,
};
