import type { ChangegroupReader } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import { type Rev, shortNode } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import type { Transaction } from "../../repository/transaction.ts";
import type { Ui } from "../../system/ui.ts";
import type { References } from "./references.ts";

export interface Received {
  /** Every changeset of the changegroup, new or not. */
  readonly revs: readonly Rev[];
  readonly fileCount: number;
  readonly newFileRevisions: number;
}

export interface ReceiveOptions {
  /** Where progress is told; nowhere if left out. */
  readonly ui?: Ui;
  readonly references?: References;
}

/** Puts a changegroup's revisions in the revlogs, and does nothing else. */
export function receiveRevisions(
  repo: Repository,
  tr: Transaction,
  reader: ChangegroupReader,
  { ui, references }: ReceiveOptions = {},
): Received {
  const { changelog, manifestLog } = repo;
  function addGroup(revlog: Revlog, onNew: (rev: Rev) => void): Rev[] {
    return Array.from(reader.group(), (entry) => {
      const next = revlog.length;
      const linkRev = revlog === changelog ? next : changelog.rev(entry.link);
      if (ui?.debugging && revlog === changelog) {
        ui.debug(`add changeset ${shortNode(entry.link)}\n`);
      }
      const rev = revlog.addDelta(tr, { ...entry, linkRev });
      if (rev === next) onNew(rev);
      return rev;
    });
  }

  ui?.status("adding changesets\n");
  // As in Mercurial, a failure from here on is reported as a rollback, even of nothing.
  tr.enlist(changelog);
  const revs = addGroup(changelog, (rev) => references?.addChangeset(rev));
  ui?.status("adding manifests\n");
  addGroup(manifestLog, (rev) => references?.addManifest(manifestLog, rev));
  for (const directory of reader.directories()) {
    ui?.debug(`adding ${directory} revisions\n`);
    // A bundle file does not announce its trees, and a view of it may hold both kinds.
    if (repo.inMemory) repo.requirements.add("treemanifest");
    if (!manifestLog.isTree) throw new Abort("received tree manifests, which are not used here");
    const log = manifestLog.directoryLog(directory);
    const group = addGroup(log, (rev) => references?.addManifest(log, rev));
    if (group.length === 0) throw new Abort("received dir revlog group is empty");
  }
  ui?.status("adding file changes\n");
  let [fileCount, newFileRevisions] = [0, 0];
  for (const path of reader.files()) {
    ui?.debug(`adding ${path} revisions\n`);
    const filelog = repo.filelog(path);
    const before = filelog.length;
    const group = addGroup(filelog, (rev) => references?.addFileRevision(filelog, rev));
    if (group.length === 0) throw new Abort("received file revlog group is empty");
    fileCount++;
    newFileRevisions += filelog.length - before;
    // Memory that is let go this early is reclaimed by the cheap collections of young objects.
    tr.writeRevlogs();
    filelog.releaseMemory();
  }
  references?.finish();
  return { revs, fileCount, newFileRevisions };
}
