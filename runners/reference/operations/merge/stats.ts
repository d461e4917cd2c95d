import type { Ui } from "../../system/ui.ts";

/** How many files an update or a merge touched, by what happened to them. */
export interface MergeStats {
  readonly updated: number;
  readonly merged: number;
  readonly removed: number;
  readonly unresolved: number;
}

export const NO_CHANGES: MergeStats = { updated: 0, merged: 0, removed: 0, unresolved: 0 };

export const RESOLVE_HINT = "use 'hg resolve' to retry unresolved file merges";

export function touchedAnything(stats: MergeStats): boolean {
  return stats.updated + stats.merged + stats.removed + stats.unresolved > 0;
}

export function showStats(ui: Ui, { updated, merged, removed, unresolved }: MergeStats): void {
  ui.status(
    `${updated} files updated, ${merged} files merged, ` +
      `${removed} files removed, ${unresolved} files unresolved\n`,
  );
}
