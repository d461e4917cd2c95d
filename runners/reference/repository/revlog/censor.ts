import type { ByteString } from "../../formats/bytes.ts";
import { packTombstone } from "../../formats/file_revision.ts";
import type { Rev } from "../../formats/node.ts";
import { FLAG_CENSORED } from "../../formats/revlog/flags.ts";
import { discardJournal } from "../journal.ts";
import type { Repository } from "../repository.ts";
import type { Transaction } from "../transaction.ts";
import { Filelog } from "./filelog.ts";

/** Rewrites a filelog with a tombstone for one revision, and no delta that depends on it. */
export function censorRevision(
  repo: Repository,
  tr: Transaction,
  path: ByteString,
  censored: Rev,
  tombstone: ByteString,
): void {
  const { store } = repo;
  const old = repo.filelog(path);
  const rewritten = new Filelog(store, path, old.settings, "censoring");
  for (let rev = 0; rev < old.length; rev++) {
    const [p1, p2] = old.parentNodes(rev);
    rewritten.add(tr, {
      text: rev === censored ? packTombstone(tombstone) : old.readRaw(rev),
      flags: old.flags(rev) | (rev === censored ? FLAG_CENSORED : 0),
      node: old.node(rev),
      linkRev: old.linkRev(rev),
      p1,
      p2,
    });
  }
  tr.writeRevlogs();
  for (const extension of [".d", ".i"]) {
    const name = old.name + extension;
    tr.backup("store", name);
    if (!store.exists(rewritten.name + extension)) store.removeRevlogFile(name);
    else {
      store.rename(rewritten.name + extension, name);
      store.noteCreated(name);
    }
  }
  old.invalidate();
  // The backups that a rollback would use hold the very content that had to go.
  tr.afterClose("censor", () => discardJournal(repo, "undo"));
}
