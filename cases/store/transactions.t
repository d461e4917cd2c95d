  $ hg init repo; cd repo; echo 1 > f; hg commit -qAm one
  $ sums() { cat .hg/store/00*.i .hg/store/data/f.i .hg/store/fncache | cksum; }; sums > ../before

When a pretxncommit hook fails, the store is left as it was.
Checks: store.transaction.abort

  $ echo 2 > f; hg commit -m two --config hooks.pretxncommit=false 2> /dev/null || echo refused
  refused
  $ sums | cmp - ../before

Until a transaction closes, its changesets are visible to its hooks and to nobody else.
Checks: store.transaction.pending

  $ hg commit -m two --config hooks.pretxnclose='hg log -r tip -T "hook: {desc}\n"; HG_PENDING= hg log -r tip -T "other: {desc}\n"'
  hook: two
  other: one

Rollback undoes the last commit and leaves its changes in the working directory.
Checks: store.rollback.commit

  $ hg rollback
  repository tip rolled back to revision 0 (undo commit)
  working directory now based on revision 0
  $ sums | cmp - ../before; hg status
  M f

There is one level of rollback; without it the command exits with 1.
Checks: store.rollback.once

  $ hg rollback
  no rollback information available
  [1]

Nothing is committed while the journal of an interrupted transaction exists.
Checks: store.transaction.abandoned

  $ printf 'data/f.i\000%s\n' $(wc -c < .hg/store/data/f.i) > .hg/store/journal
  $ echo partial >> .hg/store/data/f.i
  $ hg bookmark mark 2> /dev/null || echo refused
  refused

Recovery cuts each file in the journal back to its recorded size, and removes the journal.
Checks: store.recover.truncate

  $ echo kept > .hg/journal.backup.note; echo changed > .hg/note
  $ printf '2\nplain\000note\000journal.backup.note\000%s\n' 0 > .hg/store/journal.backupfiles
  $ hg recover > /dev/null 2>&1
  $ sums | cmp - ../before; test -e .hg/store/journal
  [1]

Recovery restores the files that journal.backupfiles lists.
Checks: store.recover.backups

  $ cat .hg/note
  kept
