/** What the actions of a history edit have in common. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Replacement } from "../../formats/histedit_state.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { commit, type CommitOptions } from "../../repository/working/commit.ts";
import { currentDate, type HgDate } from "../../text/date.ts";
import type { Verb } from "./verbs.ts";

/** One rule, about to be carried out. */
export interface Step {
  readonly repo: Repository;
  readonly verb: Verb;
  /** The changeset that the rule names. */
  readonly subject: Changeset;
  /** The head of the history as edited so far. */
  readonly parent: Changeset;
}

export interface StepResult {
  /** What the next rule builds on. */
  readonly head: Changeset;
  readonly replacements: readonly Replacement[];
}

/** The extra that names the changesets from which one was rewritten. */
export const SOURCE_KEY: ByteString = "histedit_source";

export function rewrittenDate({ ui }: Repository, date: HgDate): HgDate {
  return ui.config.bool("rewrite", "update-timestamp") ? currentDate() : date;
}

/** Commits the working directory with the subject's message, user, date, extras and phase. */
export function commitLike({ repo, subject }: Step, changes: CommitOptions = {}): void {
  commit(repo, {
    message: subject.description,
    user: subject.user,
    date: rewrittenDate(repo, subject.date),
    extra: new Map(subject.extra).set(SOURCE_KEY, subject.node),
    phase: subject.phase,
    ...changes,
  });
}
