import type { Snapshot } from "../../../repository/snapshot.ts";
import type { Scope } from "../scope.ts";
import type { Value } from "../values.ts";

export interface Keyword {
  readonly describesChangeset: boolean;
  readonly evaluate: (scope: Scope) => Value;
}

/** Keywords that are null where there is no changeset. */
export type ChangesetKeywords = Readonly<
  Record<string, (changeset: Snapshot, scope: Scope) => Value>
>;
