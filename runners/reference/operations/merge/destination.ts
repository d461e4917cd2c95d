/** What `hg merge` merges with when the user names no revision. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { bookmarkVariants } from "../update/destination.ts";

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
function otherHead(repo: Repository): Changeset {
  const copy = workingCopy(repo);
  const { rev: current } = copy.p1();
  const heads = repo.branches.heads(copy.branch).map((rev) => repo.changeset(rev));
  const linear = repo.headRevs().length <= 1;
  if (!heads.some(({ rev }) => rev === current)) {
    if (linear) throw new Abort("nothing to merge", { hint: "use 'hg update' instead" });
    const hint = "use 'hg update' or merge with an explicit revision";
    throw new Abort("working directory not at a head revision", { hint });
  }
  const others = heads.filter(({ rev }) => rev !== current);
  const candidates = others.filter((head) => head.bookmarks().length === 0);
  if (candidates.length === 1) return candidates[0];
  const branch = `branch '${repo.ui.encoding.toLocal(copy.branch)}'`;
  if (candidates.length > 1) {
    const hint = "run 'hg heads .' to see heads, specify rev with -r";
    throw new Abort(`${branch} has ${heads.length} heads - ${NAME_ONE}`, { hint });
  }
  if (others.length > 0) throw new Abort(`heads are bookmarked - ${NAME_ONE}`, SEE_HEADS);
  if (linear) throw new Abort("nothing to merge");
  throw new Abort(`${branch} has one head - ${NAME_ONE}`, SEE_HEADS);
}

export function mergeDestination(repo: Repository): Changeset {
  const { active } = repo.bookmarks;
  return active === undefined ? otherHead(repo) : divergentBookmark(repo, active);
}
