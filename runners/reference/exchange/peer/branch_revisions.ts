import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { BranchMap } from "../../formats/wire/values.ts";
import { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Ui } from "../../system/ui.ts";
import { branchMapOf } from "../server/queries.ts";
import type { Peer } from "./peer.ts";

export interface BranchRevisions {
  /** The revisions given, then the heads of the branches as nodes; undefined for everything. */
  readonly revs: ByteString[] | undefined;
  /** The first of them: what a clone or `pull --update` checks out. */
  readonly checkout: ByteString | undefined;
}

function branchesOf(owner: Peer | Repository): BranchMap | undefined {
  if (owner instanceof Repository) return branchMapOf(owner.served());
  return owner.capabilities.has("branchmap") ? owner.branchMap() : undefined;
}

/**
 * Adds the heads that `--branch` and a location's `#fragment` name in `owner` to the `--rev`
 * options. A fragment that is no branch is a revision. `.` is the working branch of `local`.
 */
export function branchRevisions(
  local: Repository | Ui,
  owner: Peer | Repository,
  fragment: ByteString | undefined,
  branches: readonly ByteString[] = [],
  given: readonly ByteString[] = [],
): BranchRevisions {
  const revs = [...given];
  const known = fragment || branches.length > 0 ? branchesOf(owner) : undefined;
  const heads = (typed: ByteString): ByteString[] | undefined => {
    if (local instanceof Repository && typed === ".") {
      return known?.get(workingCopy(local).branch)?.toReversed();
    }
    if (typed === ".") throw new Abort("dirstate branch not accessible");
    const { encoding } = local instanceof Repository ? local.ui : local;
    return known?.get(encoding.fromLocal(typed))?.toReversed();
  };
  for (const branch of branches) {
    if (known === undefined) throw new Abort("remote branch lookup not supported");
    const found = heads(branch);
    if (found === undefined) throw new Abort(`unknown branch '${branch}'`, { kind: "input" });
    revs.push(...found);
  }
  if (fragment) revs.push(...heads(fragment) ?? [fragment]);
  return { revs: revs.length > 0 ? revs : undefined, checkout: revs[0] };
}
