/** Which revisions `log` and its like visit, and in what order. */
import type { ByteString } from "../../formats/bytes.ts";
import { NULL_NODE, NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { exactMatcher, type Matcher } from "../../text/patterns/matcher.ts";
import { snapshotAt } from "../display/facts.ts";
import { fileAncestors, filelogRevs, fileVersionAt } from "../file_history.ts";
import { fileMatcher } from "../file_matcher.ts";
import { branchOrder } from "../revset/branch_order.ts";
import { selectRevs } from "../revset/select.ts";
import { type Conditions, conditionTests, type RevisionTest } from "./conditions.ts";
import { needsChangelogScan } from "./strategy.ts";

export interface WalkRequest extends Conditions {
  readonly revs?: readonly ByteString[];
  readonly patterns?: readonly ByteString[];
  readonly include?: readonly ByteString[];
  readonly exclude?: readonly ByteString[];
  /** Visits the ancestors of `revs`, and those of the named files across copies. */
  readonly follow?: "all" | "first-parent";
  /** Also visits the revisions that remove a named file. */
  readonly removed?: boolean;
  /** Puts every revision before its ancestors, whatever the order of `revs`. */
  readonly forGraph?: boolean;
  readonly limit?: number;
}

export interface Walk {
  /** Found as they are asked for, so this can be iterated only once. */
  readonly revs: Iterable<Rev>;
  /** The files of interest in a revision that has been visited. */
  readonly matcherFor: (changeset: Snapshot) => Matcher;
}

export function walkHistory(repo: Repository, request: WalkRequest): Walk {
  const { patterns = [], include, exclude, follow, limit = Infinity } = request;
  const chosen = request.revs?.length ? selectRevs(repo, request.revs) : undefined;
  const starts = chosen ?? (follow && checkedOut(repo));
  if ((starts ?? repo).length === 0) return { revs: [], matcherFor: () => exactMatcher([]) };

  const matcher = fileMatcher(workingCopy(repo), patterns, { include, exclude });
  const scan = needsChangelogScan(repo, matcher, request, chosen);
  const namesFiles = !scan && matcher.kind !== "always";
  const tests: RevisionTest[] = [];
  let revs: Iterable<Rev> = starts ?? countDown(repo);
  let matcherFor: Walk["matcherFor"] = () => matcher;

  if (follow && namesFiles) {
    ({ revs, matcherFor } = followFiles(repo, starts!, matcher, follow === "first-parent"));
  } else if (follow) {
    revs = followChangesets(repo, starts!, follow === "first-parent");
  } else if (namesFiles) {
    const touching = new Set(matcher.files.flatMap((path) => filelogRevs(repo, path)));
    if (starts) tests.push((rev) => touching.has(rev));
    else revs = [...touching].sort(descending);
  }
  if (request.forGraph) revs = graphOrder(repo, revs, follow ? undefined : request.revs);
  tests.push(...conditionTests(repo, request));
  if (scan) tests.push((rev) => snapshotAt(repo, rev).files.some((path) => matcher.matches(path)));
  const passing = Iterator.from(revs).filter((rev) => tests.every((test) => test(rev)));
  return { revs: passing.take(limit > Number.MAX_SAFE_INTEGER ? Infinity : limit), matcherFor };
}

function descending(a: Rev, b: Rev): number {
  return b - a;
}

function checkedOut(repo: Repository): Rev[] {
  const [parent] = repo.workingParents();
  return parent === NULL_NODE ? [] : [repo.changeset(parent).rev];
}

function* countDown(repo: Repository): Generator<Rev> {
  for (let rev = repo.changelog.length - 1; rev >= 0; rev--) if (repo.hasRev(rev)) yield rev;
}

/** Newest first, unless the revisions were asked for in topological order. */
function graphOrder(
  repo: Repository,
  revs: Iterable<Rev>,
  specs: readonly ByteString[] = [],
): Iterable<Rev> {
  if (
    specs.length === 1 && /^\s*sort\s*\([^]*,\s*(keys\s*=\s*)?["']?topo["']?\s*[,)]/.test(specs[0])
  ) return revs;
  const sorted = [...revs].sort(descending);
  if (!repo.ui.config.bool("experimental", "log.topo") || sorted.length === 0) return sorted;
  const parentsOf = (rev: Rev): Rev[] =>
    snapshotAt(repo, rev).parents().map((parent) => parent.rev).filter((each) => each !== NULL_REV);
  return branchOrder(sorted, parentsOf, []);
}

function* followChangesets(
  repo: Repository,
  starts: readonly Rev[],
  firstParent: boolean,
): Generator<Rev> {
  const { changelog } = repo;
  const heads = starts.filter((rev) => rev !== WORKING_REV);
  if (heads.length < starts.length) {
    yield WORKING_REV;
    heads.push(...workingCopy(repo).parents().slice(0, firstParent ? 1 : 2).map(({ rev }) => rev));
  }
  const wanted = new Uint8Array(changelog.length);
  for (const rev of heads) wanted[rev] = 1;
  for (let rev = wanted.length - 1; rev >= 0; rev--) {
    if (!wanted[rev]) continue;
    yield rev;
    for (const parent of firstParent ? [changelog.p1(rev)] : changelog.parentRevs(rev)) {
      if (parent !== NULL_REV) wanted[parent] = 1;
    }
  }
  if (starts.includes(NULL_REV)) yield NULL_REV;
}

function followFiles(
  repo: Repository,
  starts: readonly Rev[],
  matcher: Matcher,
  firstParent: boolean,
): Walk {
  const versions = starts.flatMap((rev) => {
    const snapshot = snapshotAt(repo, rev);
    return walkSnapshot(snapshot, matcher).map((path) => fileVersionAt(repo, snapshot, path));
  });
  const pathsAt = new Map<Rev, ByteString[]>();
  return {
    revs: fileAncestors(versions, firstParent).map(({ rev, versions }) => {
      pathsAt.set(rev, versions.map(({ path }) => path));
      return rev;
    }),
    matcherFor: ({ rev }) => exactMatcher(pathsAt.get(rev) ?? []),
  };
}
