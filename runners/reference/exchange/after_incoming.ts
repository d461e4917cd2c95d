import { Abort } from "../formats/errors.ts";
import { type UpdateOptions, updateWorkingCopy } from "../operations/update/update.ts";
import type { Repository } from "../repository/repository.ts";
import { workingCopy } from "../repository/working/working_copy.ts";

function update(repo: Repository, options: UpdateOptions): boolean {
  try {
    return updateWorkingCopy(repo, options);
  } catch (error) {
    // This refusal must not read as if the changesets had not come in.
    if (!(error instanceof Abort && error.message === "uncommitted changes" && error.hint)) {
      throw error;
    }
    throw new Abort(`not updating: ${error.message}`, { hint: error.hint });
  }
}

function nextStep(repo: Repository, result: number): string | undefined {
  if (result <= 1) {
    const needsTarget = repo.ui.config.bool("commands", "update.requiredest");
    return needsTarget ? undefined : "'hg update' to get a working copy";
  }
  const { branch } = workingCopy(repo);
  const heads = repo.branches.has(branch) ? repo.branches.heads(branch).length : 0;
  if (heads === result) return "'hg heads' to see heads, 'hg merge' to merge";
  return heads > 1 ? "'hg heads .' to see heads, 'hg merge' to merge" : "'hg heads' to see heads";
}

/**
 * After a pull or an unbundle with this `changegroupResult`: updates the working copy if `options`
 * are given, else says what to do next. True if conflicts remain.
 */
export function afterIncoming(repo: Repository, result: number, options?: UpdateOptions): boolean {
  if (result === 0) return false;
  if (options) return update(repo, options);
  const step = nextStep(repo, result);
  if (step) repo.ui.status(`(run ${step})\n`);
  return false;
}
