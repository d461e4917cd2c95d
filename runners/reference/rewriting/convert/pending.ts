/** Finds what a run has to convert, and what each commit has to wait for. */
import { Abort } from "../../formats/errors.ts";
import { Progress } from "../../system/progress.ts";
import type { Conversion } from "./conversion.ts";
import { SKIPPED } from "./maps/revision_map.ts";
import type { PendingCommit } from "./order.ts";
import type { SourceId } from "./source.ts";

/** A revision whose changeset was stripped from the destination is converted again. */
function isDone({ revisions, destination }: Conversion, id: SourceId): boolean {
  const node = revisions.get(id);
  if (node === undefined) return false;
  return node === SKIPPED || destination.clonesBranches || destination.has(node);
}

/** Whether an id of the source, or a node of the destination, stands for a changeset there. */
function isInDestination({ revisions, destination }: Conversion, id: string): boolean {
  const node = revisions.get(id) ?? id;
  if (destination.has(node)) return true;
  if (!destination.clonesBranches) return false;
  throw new Abort(
    `revision ${node} not found in destination repository ` +
      "(lookups with clonebranches=true are not implemented)",
  );
}

function splice(conversion: Conversion, pending: Map<SourceId, PendingCommit>): void {
  const { ui, splices } = conversion;
  for (const child of [...splices.keys()].sort()) {
    const commit = pending.get(child)?.commit;
    if (commit) {
      const after = splices.get(child)!.filter((id) => !isInDestination(conversion, id));
      const unknown = after.find((id) => !pending.has(id));
      if (unknown) throw new Abort(`unknown splice map parent: ${unknown}`);
      pending.set(child, { commit, after });
    } else if (!isInDestination(conversion, child)) {
      ui.warn(`splice map revision ${child} is not being converted, ignoring\n`);
    }
  }
}

export function findPending(conversion: Conversion): Map<SourceId, PendingCommit> {
  const { ui, source } = conversion;
  const reached = new Set(source.heads());
  const pending = new Map<SourceId, PendingCommit>();
  {
    using progress = new Progress(ui, "scanning", source.count(), "revisions");
    for (const id of reached) {
      if (isDone(conversion, id)) continue;
      progress.update(pending.size + 1);
      const commit = conversion.commitOf(id);
      pending.set(id, { commit, after: commit.parents });
      for (const parent of commit.parents) reached.add(parent);
    }
  }
  splice(conversion, pending);
  return pending;
}
