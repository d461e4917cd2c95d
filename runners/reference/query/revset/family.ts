/** Parents, ancestors and descendants, where null and the working directory may take part. */
import { NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import { ancestors, descendants } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { ascending } from "./selection.ts";

/** Both parents; a missing one is null. */
export function parentPair(repo: Repository, rev: Rev): readonly [Rev, Rev] {
  if (rev === NULL_REV) return [NULL_REV, NULL_REV];
  if (rev !== WORKING_REV) return [repo.changelog.p1(rev), repo.changelog.p2(rev)];
  const [first, second] = repo.workingParents().map((node) => repo.findRev(node) ?? NULL_REV);
  return [first, second];
}

export function parentsOf(repo: Repository, rev: Rev): Rev[] {
  return parentPair(repo, rev).filter((parent) => parent !== NULL_REV);
}

const isStored = (rev: Rev): boolean => rev !== NULL_REV && rev !== WORKING_REV;

export function ancestorsOf(repo: Repository, revs: readonly Rev[]): Rev[] {
  const working = revs.includes(WORKING_REV);
  const starts = [...revs.filter(isStored), ...working ? parentsOf(repo, WORKING_REV) : []];
  return [
    ...revs.includes(NULL_REV) ? [NULL_REV] : [],
    ...ancestors(repo.changelog, starts),
    ...working ? [WORKING_REV] : [],
  ];
}

export function descendantsOf(repo: Repository, revs: readonly Rev[]): Rev[] {
  return revs.includes(NULL_REV)
    ? [NULL_REV, ...repo.revs()]
    : descendants(repo.changelog, revs.filter(isStored)).filter((rev) => repo.hasRev(rev));
}

/** `roots::heads`. */
export function between(repo: Repository, roots: readonly Rev[], heads: readonly Rev[]): Rev[] {
  const reached = new Set(roots);
  const above = ancestorsOf(repo, heads);
  if (reached.has(NULL_REV) && heads.length > 0) return ascending([NULL_REV, ...above]);
  return above.filter((rev) => {
    if (parentsOf(repo, rev).some((parent) => reached.has(parent))) reached.add(rev);
    return reached.has(rev);
  });
}

/** Looks up children; a root is a child of null. */
export function childIndex(repo: Repository): (rev: Rev) => readonly Rev[] {
  const children = new Map<Rev, Rev[]>();
  for (const rev of repo.revs()) {
    const parents = parentsOf(repo, rev);
    for (const parent of parents.length > 0 ? parents : [NULL_REV]) {
      if (!children.get(parent)?.push(rev)) children.set(parent, [rev]);
    }
  }
  return (rev) => children.get(rev) ?? [];
}

/** Those revisions that some path of `least` to `most` steps reaches from `revs`. */
export function withinSteps(
  revs: readonly Rev[],
  step: (rev: Rev) => readonly Rev[],
  least: number,
  most: number,
): Rev[] {
  const found = new Set<Rev>();
  let generation = [...revs];
  for (let depth = 0; depth <= most && generation.length > 0; depth++) {
    if (depth >= least) { for (const rev of generation) found.add(rev); }
    generation = [...new Set(generation.flatMap(step))].filter((rev) => !found.has(rev));
  }
  return ascending(found);
}
