/** Where an update goes when the user names no revision. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_REV, type Rev } from "../../formats/node.ts";
import { splitOnce } from "../../formats/strings.ts";
import { bookmarkVariants } from "../../repository/bookmark_moves.ts";
import { isAncestor } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

export interface UpdateDestination {
  readonly rev: Rev;
  /** Where the active bookmark is, if it is to come along. */
  readonly movedFrom?: Node;
  /** The active bookmark, if it is the destination. */
  readonly bookmark?: ByteString;
}

/** The newest head of the branch that descends from `rev`; a closed one only if none is open. */
function headAbove(repo: Repository, branch: ByteString, rev: Rev): Rev | undefined {
  const newest = (closed: boolean): Rev | undefined =>
    repo.branches.heads(branch, { closed }).findLast((head) =>
      isAncestor(repo.changelog, rev, head)
    );
  return newest(false) ?? newest(true);
}

export function updateDestination(repo: Repository, clean = false): UpdateDestination {
  const copy = workingCopy(repo);
  const [current] = copy.parents();
  const { active } = repo.bookmarks;
  const marked = active === undefined ? undefined : repo.bookmarks.get(active);
  if (marked !== undefined && !copy.parents().some(({ node }) => node === marked)) {
    repo.ui.status(`updating to active bookmark ${repo.ui.encoding.toLocal(active!)}\n`);
    return { rev: repo.changeset(marked).rev, bookmark: active };
  }
  const branch = clean ? current.branch : copy.branch;
  if (repo.branches.has(branch)) {
    const rev = headAbove(repo, branch, current.rev) ?? current.rev;
    return { rev, movedFrom: marked && current.node };
  }
  if (branch !== "default" || current.rev !== NULL_REV) return { rev: current.rev };
  const open = repo.branches.names().flatMap((name) => repo.branches.heads(name));
  return { rev: open.length > 0 ? open.reduce((a, b) => Math.max(a, b)) : repo.tipRev };
}

function reportOtherBookmarks(repo: Repository, active: ByteString): void {
  const here = repo.bookmarks.get(active)!;
  const others = bookmarkVariants(repo, active).filter((node) => node !== here);
  if (others.length > 0 && repo.workingParents().includes(here)) {
    repo.ui.status(
      `${others.length} other divergent bookmarks for "${repo.ui.encoding.toLocal(active)}"\n`,
    );
  }
}

function reportOtherHeads(repo: Repository): void {
  const { ui } = repo;
  const copy = workingCopy(repo);
  const { branch } = copy;
  const [current] = copy.parents();
  if (!repo.branches.heads(branch, { closed: true }).includes(current.rev)) return;
  const others = repo.branches.heads(branch).filter((head) => head !== current.rev).length;
  const name = ui.encoding.toLocal(branch);
  if (current.closesBranch) {
    ui.warn(`no open descendant heads on branch "${name}", updating to a closed head\n`);
    ui.warn(
      others > 0
        ? `(committing will reopen the head, use 'hg heads .' to see ${others} other heads)\n`
        : `(committing will reopen branch "${name}")\n`,
    );
  } else if (others > 0) {
    const [summary] = splitOnce(ui.encoding.toLocal(current.description), "\n");
    ui.status(`updated to "${current.short}: ${summary}"\n`);
    ui.status(`${others} other heads for branch "${name}"\n`);
  }
}

/** Tells the user where else an update without a revision might have gone. */
export function reportOtherDestinations(repo: Repository): void {
  const { active } = repo.bookmarks;
  if (active === undefined) reportOtherHeads(repo);
  else reportOtherBookmarks(repo, active);
}
