/** Chooses and makes the working copy of a new clone. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_NODE, NULL_REV, type Rev } from "../../formats/node.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { findSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

const MAIN_BOOKMARK = "@";

export interface CheckoutWish {
  /** What the source calls the wanted revision; the clone may not have it. */
  readonly node?: Node;
  /** The value of `--updaterev`, which is tried in the clone if it lacks `node`. */
  readonly name?: ByteString;
}

function wishedRev(repo: Repository, { node, name }: CheckoutWish): Rev | undefined {
  return (node === undefined ? undefined : repo.findRev(node)) ??
    (name === undefined ? undefined : findSymbol(repo, name));
}

/** Without a wish it takes the `@` bookmark, else the default branch, else the tip. */
export function checkOutClone(repo: Repository, wish: CheckoutWish): void {
  const { ui, bookmarks } = repo;
  const wished = wishedRev(repo, wish);
  const marked = wished === undefined ? bookmarks.get(MAIN_BOOKMARK) : undefined;
  const { rev, branch } = repo.changeset(
    wished ?? marked ?? repo.branches.tip("default") ?? repo.tipRev,
  );
  const place = `branch ${ui.encoding.toLocal(branch)}`;
  if (marked === undefined) ui.status(`updating to ${place}\n`);
  else {ui.status(
      `updating to bookmark ${MAIN_BOOKMARK}${branch === "default" ? "" : ` on ${place}`}\n`,
    );}
  repo.withWorkingLock(() => {
    updateTo(repo, rev);
    // An update to null does nothing, and would leave the clone without a dirstate.
    if (rev === NULL_REV) workingCopy(repo).setParents(NULL_NODE);
    const active = marked === undefined ? ui.encoding.fromLocal(wish.name ?? "") : MAIN_BOOKMARK;
    if (bookmarks.has(active)) bookmarks.activate(active);
  });
}

/** A new share takes the revision of this name, else the default branch, else the tip. */
export function checkOutShare(repo: Repository, name?: ByteString): void {
  repo.ui.status("updating working directory\n");
  const rev = wishedRev(repo, { name }) ?? repo.branches.tip("default") ?? repo.tipRev;
  repo.withWorkingLock(() => updateTo(repo, rev));
}
