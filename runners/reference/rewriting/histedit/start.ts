/** Works out which changesets a history edit covers, and whether they may be rewritten. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { HisteditState } from "../../formats/histedit_state.ts";
import { NULL_REV } from "../../formats/node.ts";
import { makePlan } from "../../operations/merge/plan.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { descendants, revsBetween } from "../../repository/dag.ts";
import { PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { relativePath } from "../../system/paths.ts";
import { writeBackupBundle } from "../backup_bundle.ts";
import { refuseObsolescence } from "../obsolescence.ts";
import { readPlan } from "./plan.ts";
import { editPlan } from "./plan_text.ts";
import type { Rule } from "./verbs.ts";

function refuseRewriting(repo: Repository, changesets: readonly Changeset[]): void {
  const published = changesets.filter(({ phase }) => phase === PUBLIC).map(({ short }) => short);
  if (published.length > 0) {
    const names = published.length < 4
      ? published.join(", ")
      : `${published[0]} and ${published.length - 1} others`;
    const hint = "see 'hg help phases' for details";
    throw new Abort(`cannot edit public changesets: ${names}`, { kind: "input", hint });
  }
  const orphans = descendants(repo.changelog, [changesets[0].rev]).length - changesets.length;
  if (orphans > 0) {
    throw new Abort(`cannot edit changeset, as that will orphan ${orphans} descendants`, {
      kind: "input",
      hint: "see 'hg help evolution.instability'",
    });
  }
  if (changesets.some((changeset) => changeset.parents().length > 1)) {
    throw new Abort("cannot edit history that contains merges", { kind: "state" });
  }
}

/** An untracked file in the way would stop the edit half way. */
function refuseUntrackedFiles(repo: Repository, stops: readonly Changeset[]): void {
  const copy = workingCopy(repo);
  const how = { bases: [copy.p1()], status: copy.status(), merging: false, followCopies: false };
  for (const target of stops) {
    try {
      makePlan(repo, { ...how, target, untracked: "check" });
    } catch (error) {
      if (!(error instanceof Abort && error.kind === "state")) throw error;
      const message = `untracked files in working directory conflict with files in ${target.short}`;
      throw new Abort(message, { kind: "state" });
    }
  }
}

export interface StartOptions {
  readonly keep: boolean;
  /** Gives the plan's text; without it, the user edits a plan that changes nothing. */
  readonly commands?: () => ByteString;
}

/** Plans an edit from `root` to the working directory's parent, and backs those changesets up. */
export function startHistedit(
  repo: Repository,
  root: Changeset,
  options: StartOptions,
): HisteditState {
  const { keep, commands } = options;
  const head = workingCopy(repo).p1();
  if (root.rev === NULL_REV) {
    throw new Abort("cannot edit the null revision", {
      kind: "input",
      hint: "no changeset checked out",
    });
  }
  if (!root.isAncestorOf(head)) {
    throw new Abort(`${root.short} is not an ancestor of working directory`, { kind: "input" });
  }
  const changesets = revsBetween(repo.changelog, [root.rev], [head.rev]).map((rev) =>
    repo.changeset(rev)
  );
  refuseObsolescence(repo.ui.config);
  if (!keep) refuseRewriting(repo, changesets);
  refuseUntrackedFiles(repo, [root.p1(), ...changesets]);
  const nodes = changesets.map(({ node }) => node);
  const picks = nodes.map((node): Rule => ({ verb: "pick", node }));
  const rules = readPlan(repo, commands?.() ?? editPlan(repo, picks, root.node, head.node), nodes);
  const parent = root.p1();
  const bundle = writeBackupBundle(repo, {
    roots: [parent.rev === NULL_REV ? root.node : parent.node],
    heads: [head.node],
    node: root.node,
    topic: "histedit",
  });
  const backup = relativePath(repo.hg.path, bundle);
  const progress = { parent: parent.node, replacements: [], midStep: false };
  return { ...progress, originalHead: head.node, keep, rules, backup };
}
