/** Moves the working copy off changesets that are about to be stripped. */
import { knownRevs } from "../exchange/graph.ts";
import type { Node, Rev } from "../formats/node.ts";
import { updateTo } from "../operations/update/checkout.ts";
import { requireCleanWorkingCopy } from "../operations/update/clean_check.ts";
import { descendants, missingRevs, revsBetween } from "../repository/dag.ts";
import { clearMergeState } from "../repository/merge_state.ts";
import type { Repository } from "../repository/repository.ts";
import { checkUnfinished } from "../repository/unfinished.ts";
import { workingCopy } from "../repository/working/working_copy.ts";

export interface LeaveOptions {
  /** Leave the files as they are, so that the stripped changes become uncommitted ones. */
  readonly keep?: boolean;
  /** Discard uncommitted changes. */
  readonly force?: boolean;
}

/** The first root's parent, unless that would leave the branch and something nearer would not. */
function refuge(repo: Repository, roots: readonly Rev[], parents: readonly Rev[]): Rev {
  const { changelog } = repo;
  const { branch } = workingCopy(repo);
  const below = changelog.p1(roots[0]);
  if (repo.changeset(below).branch === branch) return below;
  const lost = new Set(revsBetween(changelog, roots, parents));
  const candidates = [...parents, ...[...lost].flatMap((rev) => changelog.parentRevs(rev))]
    .filter((rev) => !lost.has(rev) && repo.changeset(rev).branch === branch);
  return candidates.sort((a, b) => b - a)[0] ?? below;
}

function reparent(repo: Repository, from: Rev, to: Rev): void {
  const { dirstate } = workingCopy(repo);
  const committed = missingRevs(repo.changelog, [to], [from]).flatMap((rev) => {
    return repo.changeset(rev).files;
  });
  const uncommitted = [...dirstate.paths()].filter((path) => {
    const { state, size } = dirstate.get(path)!;
    return state !== "n" || size < 0;
  });
  const { node, manifest } = repo.changeset(to);
  dirstate.rebuild(node, manifest.paths(), new Set([...committed, ...uncommitted]));
  clearMergeState(repo);
}

/** Does nothing unless a parent of the working copy descends from `roots`. Needs the working lock. */
export function leaveStripped(
  repo: Repository,
  roots: readonly Node[],
  options: LeaveOptions,
): void {
  const rootRevs = knownRevs(repo, roots);
  const parents = knownRevs(repo, repo.workingParents());
  const doomed = new Set(descendants(repo.changelog, rootRevs));
  if (!parents.some((rev) => doomed.has(rev))) return;
  const target = refuge(repo, rootRevs, parents);
  if (options.keep) {
    reparent(repo, parents[0], target);
  } else {
    checkUnfinished(repo, { skipMerge: options.force });
    if (!options.force) requireCleanWorkingCopy(repo);
    updateTo(repo, target, { clean: true });
  }
  workingCopy(repo).dirstate.write();
}
