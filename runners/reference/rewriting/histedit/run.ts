/** Carries out the rules of a history edit, recording its progress before each of them. */
import { Abort } from "../../formats/errors.ts";
import type { HisteditState } from "../../formats/histedit_state.ts";
import { readHisteditState, writeHisteditState } from "../../repository/histedit_state.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { notInProgress } from "../../repository/unfinished.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { Progress } from "../../system/progress.ts";
import { ACTIONS } from "./actions.ts";
import { requireVerb } from "./plan.ts";
import { formatRule } from "./plan_text.ts";
import type { Step, StepResult } from "./step.ts";
import { QUIET_FOLD } from "./verbs.ts";

export function requireHisteditState(repo: Repository): HisteditState {
  const state = readHisteditState(repo);
  if (state) return state;
  throw notInProgress(repo, "histedit");
}

/** The state, if the edit stopped at a point from which it can go on. */
export function requireResumable(repo: Repository): HisteditState {
  const state = requireHisteditState(repo);
  if (!state.midStep) return state;
  throw new Abort("histedit was killed in the middle of a step", {
    kind: "state",
    hint: "use 'hg histedit --abort' to get the original changesets back",
  });
}

/**
 * Runs `work` with the state marked as in mid-step. Only a kill leaves the mark, and then the
 * working directory must not be taken for the user's answer to the first rule.
 */
export function duringStep<T>(repo: Repository, state: HisteditState, work: () => T): T {
  writeHisteditState(repo, { ...state, midStep: true });
  try {
    return work();
  } catch (error) {
    writeHisteditState(repo, state);
    throw error;
  }
}

function firstStep(repo: Repository, { rules: [{ verb, node }], parent }: HisteditState): Step {
  return {
    repo,
    verb: requireVerb(verb),
    subject: repo.changeset(node),
    parent: repo.changeset(parent),
  };
}

function advance(state: HisteditState, { head, replacements }: StepResult): HisteditState {
  return {
    ...state,
    parent: head.node,
    rules: state.rules.slice(1),
    replacements: [...state.replacements, ...replacements],
  };
}

function perform(step: Step): StepResult {
  const { repo, verb, subject: { node } } = step;
  if (repo.ui.debugging) {
    repo.ui.debug(`histedit: processing ${verb} ${formatRule(repo, { verb, node })}\n`);
  }
  const action = ACTIONS[verb];
  const result = action.begin(step);
  if (result) return result;
  action.commit(step);
  return action.conclude(step);
}

/** Completes the rule at which the edit stopped, with what the user has made of it. */
export function completeFirstRule(repo: Repository, state: HisteditState): HisteditState {
  readMergeState(repo).requireResolved();
  if (state.rules.length === 0) return state;
  const step = firstStep(repo, state);
  const action = ACTIONS[step.verb];
  const isDirty = (): boolean => workingCopy(repo).isDirty({ missing: true });
  if (isDirty()) action.commit(step);
  if (isDirty()) {
    throw new Abort("working copy has pending changes", {
      kind: "state",
      hint: "amend, commit, or revert them and run histedit --continue, " +
        "or abort with histedit --abort",
    });
  }
  return advance(state, duringStep(repo, state, () => action.conclude(step)));
}

function performAll(repo: Repository, start: HisteditState): HisteditState {
  let state = start;
  using progress = new Progress(repo.ui, "editing", start.rules.length, "changes");
  for (let done = 1; state.rules.length > 0; done++) {
    const step = firstStep(repo, state);
    const rule = { verb: step.verb, node: step.subject.node };
    progress.update(done, repo.ui.debugging ? formatRule(repo, rule) : "");
    state = advance(state, duringStep(repo, state, () => perform(step)));
  }
  return state;
}

/** A stop for the user keeps what was done; any other failure takes it back. */
function inOneTransaction(repo: Repository, start: HisteditState): HisteditState {
  writeHisteditState(repo, { ...start, midStep: true });
  try {
    using transaction = repo.beginTransaction("histedit");
    try {
      const state = performAll(repo, start);
      transaction.close();
      return state;
    } catch (error) {
      if (isIntervention(error)) transaction.close();
      throw error;
    }
  } catch (error) {
    if (!isIntervention(error)) writeHisteditState(repo, start);
    throw error;
  }
}

function isIntervention(error: unknown): boolean {
  return error instanceof Abort && error.kind === "intervention";
}

/** Returns the state once no rule is left. The caller holds both locks. */
export function performRules(repo: Repository, state: HisteditState): HisteditState {
  const rules = state.rules.map((rule, index) =>
    rule.verb === "fold" && state.rules[index + 1]?.verb === "fold"
      ? { ...rule, verb: QUIET_FOLD }
      : rule
  );
  const single = repo.ui.config.bool("histedit", "singletransaction");
  return (single ? inOneTransaction : performAll)(repo, { ...state, rules });
}
