import type { ByteString } from "../../formats/bytes.ts";
import type { Node, Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";

export interface ReportOptions {
  readonly closeBranch?: boolean;
  readonly amend?: boolean;
  /** The tip before the commit, to notice a commit that added nothing. */
  readonly tipBefore?: Node;
}

/** Says what a commit did to the heads of its branch. `headsBefore` are the open ones. */
export function reportCommit(
  repo: Repository,
  node: Node,
  branch: ByteString,
  headsBefore: readonly Rev[],
  { closeBranch, amend, tipBefore }: ReportOptions = {},
): void {
  const { ui } = repo;
  const changeset = repo.changeset(node);
  const parents = changeset.parents().filter((parent) => parent.branch === branch);
  const extendsHead = [changeset, ...parents].some(({ rev }) => headsBefore.includes(rev));
  if (tipBefore === repo.changelog.node(repo.tipRev)) {
    ui.warn("warning: commit already existed in the repository!\n");
  } else if (!amend && headsBefore.length > 0 && !extendsHead) ui.status("created new head\n");
  for (const parent of closeBranch ? [] : parents) {
    if (parent.closesBranch) ui.status(`reopening closed branch head ${parent.rev}\n`);
  }
  if (ui.verbose) {
    ui.write(`committed changeset ${changeset.rev}:${ui.debugging ? node : changeset.short}\n`);
  }
}
