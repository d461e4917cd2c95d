import type { ByteString } from "../../formats/bytes.ts";
import { type ChangesetRecord, parseChangeset } from "../../formats/changeset.ts";
import type { Rev } from "../../formats/node.ts";
import type { Store } from "../store.ts";
import { Revlog } from "./revlog.ts";
import { newRevlogHeader, type RevlogSettings } from "./settings.ts";

export interface BranchInfo {
  /** In UTF-8. */
  readonly branch: ByteString;
  readonly closed: boolean;
}

/** The changesets. They have too little in common for deltas to pay. */
export class Changelog extends Revlog {
  constructor(store: Store, settings: RevlogSettings) {
    super(store, "00changelog", { ...settings, header: newRevlogHeader(false), maxChainLength: 0 });
  }

  record(rev: Rev): ChangesetRecord {
    const text = this.read(rev);
    return this.naming(rev, () => parseChangeset(text));
  }

  branchInfo(rev: Rev): BranchInfo {
    const { extra } = this.record(rev);
    return { branch: extra.get("branch")!, closed: extra.has("close") };
  }
}
