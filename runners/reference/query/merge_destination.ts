/** What `hg merge` merges with when the user names no revision. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import type { Rev } from "../formats/node.ts";
import { bookmarkVariants } from "../repository/bookmark_moves.ts";
import type { Changeset } from "../repository/changeset.ts";
import { isAncestor } from "../repository/dag.ts";
import type { Repository } from "../repository/repository.ts";
import { workingCopy } from "../repository/working/working_copy.ts";

const NAME_ONE = "please merge with an explicit rev";
const SEE_HEADS = { hint: "run 'hg heads' to see all heads, specify rev with -r" };

function divergentBookmark(repo: Repository, active: ByteString): Changeset {
  const variants = bookmarkVariants(repo, active);
  if (variants.length === 2) {
    return repo.changeset(variants[variants[0] === repo.bookmarks.get(active) ? 1 : 0]);
  }
  const found = variants.length > 2 ? "multiple matching bookmarks" : "no matching bookmark";
  throw new Abort(`${found} to merge - ${NAME_ONE} or bookmark`, SEE_HEADS);
}

/** The branch's only other head. One with a bookmark is a line of work of its own. */
function otherHead(repo: Repository, branchName: ByteString, sources: readonly Rev[]): Changeset {
  const heads = repo.branches.heads(branchName).map((rev) => repo.changeset(rev));
  const linear = repo.headRevs().length <= 1;
  if (!heads.some(({ rev }) => sources.includes(rev))) {
    if (linear) throw new Abort("nothing to merge", { hint: "use 'hg update' instead" });
    const hint = "use 'hg update' or merge with an explicit revision";
    throw new Abort("working directory not at a head revision", { hint });
  }
  const others = heads.filter(({ rev }) =>
    !sources.some((source) => isAncestor(repo.changelog, source, rev))
  );
  const candidates = others.filter((head) => head.bookmarks().length === 0);
  if (candidates.length === 1) return candidates[0];
  const branch = `branch '${repo.ui.encoding.toLocal(branchName)}'`;
  if (candidates.length > 1) {
    const hint = "run 'hg heads .' to see heads, specify rev with -r";
    throw new Abort(`${branch} has ${heads.length} heads - ${NAME_ONE}`, { hint });
  }
  if (others.length > 0) throw new Abort(`heads are bookmarked - ${NAME_ONE}`, SEE_HEADS);
  if (linear) throw new Abort("nothing to merge");
  throw new Abort(`${branch} has one head - ${NAME_ONE}`, SEE_HEADS);
}

/** For the working directory, or as if it were at `sources`. */
export function mergeDestination(repo: Repository, sources?: readonly Rev[]): Changeset {
  if (sources === undefined) {
    const { active } = repo.bookmarks, copy = workingCopy(repo);
    return active ? divergentBookmark(repo, active) : otherHead(repo, copy.branch, [copy.p1().rev]);
  }
  const [branch, ...more] = new Set(sources.map((rev) => repo.branches.branchOf(rev)));
  if (branch !== undefined && more.length === 0) return otherHead(repo, branch, sources);
  throw new Abort(`source set is ${branch ? "rooted in multiple branches" : "empty"}`);
}
