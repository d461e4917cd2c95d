/** The actions that a plan can name. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";

/** Each action with its line in the plan's legend. Its first letter is short for it. */
export const LEGEND = {
  edit: "use commit, but allow edits before making new commit",
  mess: "edit commit message without changing commit content",
  pick: "use commit",
  base: "checkout changeset and apply further changesets from there",
  drop: "remove commit from history",
  fold: "use commit, but combine it with the one above",
  roll: "like fold, but discard this commit's description and date",
} as const;

/** A fold that another follows, and that leaves editing the message to the last of them. */
export const QUIET_FOLD = "_multifold";

export type Verb = keyof typeof LEGEND | typeof QUIET_FOLD;

export interface Rule {
  readonly verb: Verb;
  readonly node: Node;
}

export function findVerb(word: ByteString): Verb | undefined {
  if (word === QUIET_FOLD) return word;
  return (Object.keys(LEGEND) as Verb[]).find((verb) => word === verb || word === verb[0]);
}
