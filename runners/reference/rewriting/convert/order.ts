/** The order in which commits are converted. Parents always come first. */
import { compareBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { SourceCommit, SourceId } from "./source.ts";

type Preference = (a: SourceCommit, b: SourceCommit) => number;

const bySource: Preference = (a, b) => a.original!.rev - b.original!.rev;

/** Which of two commits that are both ready goes first. On a tie, the one readied last does. */
const PREFERENCES = {
  branchsort: undefined,
  datesort: (a, b) =>
    a.date.time - b.date.time || a.date.offset - b.date.offset || compareBytes(a.id, b.id),
  sourcesort: bySource,
  closesort: (a, b) =>
    Number(b.extra.has("close")) - Number(a.extra.has("close")) || bySource(a, b),
} as const satisfies Record<string, Preference | undefined>;

export type SortOrder = keyof typeof PREFERENCES;
export const SORT_ORDERS = Object.keys(PREFERENCES) as SortOrder[];

export interface PendingCommit {
  readonly commit: SourceCommit;
  /** What has to be converted first, if it is pending too. */
  readonly after: readonly SourceId[];
}

export function sortCommits(
  pending: ReadonlyMap<SourceId, PendingCommit>,
  order: SortOrder,
): SourceCommit[] {
  const ids = [...pending.keys()].sort();
  const children = new Map(ids.map((id): [SourceId, SourceId[]] => [id, []]));
  const awaited = new Map<SourceId, Set<SourceId>>();
  for (const id of ids) {
    awaited.set(id, new Set(pending.get(id)!.after.filter((parent) => pending.has(parent))));
    for (const parent of awaited.get(id)!) children.get(parent)!.push(id);
  }
  const commitOf = (id: SourceId): SourceCommit => pending.get(id)!.commit;
  const ready = ids.filter((id) => awaited.get(id)!.size === 0).reverse().map(commitOf);
  const prefer: Preference | undefined = PREFERENCES[order];
  const sorted: SourceCommit[] = [];
  while (ready.length > 0) {
    if (prefer) ready.sort((a, b) => prefer(b, a));
    const next = ready.pop()!;
    sorted.push(next);
    for (const child of children.get(next.id)!) {
      awaited.get(child)!.delete(next.id);
      if (awaited.get(child)!.size === 0) ready.push(commitOf(child));
    }
  }
  if (sorted.length === ids.length) return sorted;
  const stuck = ids.find((id) => awaited.get(id)!.size > 0);
  throw new Abort("not all revisions were sorted", {
    hint: `the splice map makes a cycle among the ancestors of ${stuck}`,
  });
}
