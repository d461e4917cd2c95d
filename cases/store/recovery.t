What a transaction leaves for recover and rollback, and what they make of it.

  $ hg init repo; cd repo; echo 1 > f; hg commit -qAm one
  $ echo side > .hg/branch; echo 2 > f; echo new > g; size=$(wc -c < .hg/store/data/f.i)
  $ node=2200fe503543174cefcfcbb5d3592559cdd11836; echo "$node mark" > .hg/bookmarks; printf mark > .hg/bookmarks.current
  $ cat .hg/bookmarks .hg/store/phaseroots .hg/store/fncache > ../before

Checks: store.transaction.undo-files

  $ hg commit -qAm two --secret --config hooks.pretxnclose=true; cat .hg/undo.desc .hg/undo.bookmarks .hg/undo.branch; echo
  1
  commit
  2200fe503543174cefcfcbb5d3592559cdd11836 mark
  side
  $ tr '\0' ' ' < .hg/store/undo | grep data/ | sed "s/ $size\$/ SIZE/" | sort
  data/f.i SIZE
  data/g.i 0
  $ find .hg -name 'journal*' -o -name '*.pending' -o -name '*.i.a' -o -name '*lock'

Checks: store.rollback.dry-run

  $ hg rollback --dry-run > /dev/null; hg rollback --config ui.rollback=no 2> /dev/null || ls .hg/store/data
  f.i
  g.i

Checks: store.rollback.names

  $ echo other > .hg/branch; mkdir .hg/merge; : > .hg/merge/state
  $ hg rollback -q; cat .hg/bookmarks .hg/store/phaseroots .hg/store/fncache | cmp - ../before
  $ cat .hg/branch; echo; ls .hg/store/data; test -e .hg/merge
  side
  
  f.i
  [1]

Checks: store.recover.nothing

  $ hg recover
  no interrupted transaction available
  [1]

A file without a copy did not exist before; a copy without a file is temporary.
Checks: store.recover.leftovers

  $ printf 'nonsense\ndata/new.i\0000\n' > .hg/store/journal
  $ printf '2\nplain\000made\000\000%s\n\000\000scratch\000%s\n\000note\000journal.backup.note\000%s\n' 0 0 0 > .hg/store/journal.backupfiles
  $ touch .hg/store/data/new.i .hg/made .hg/store/scratch; echo old > .hg/store/journal.backup.note
  $ hg recover --verify > ../said 2>&1
  $ cat .hg/store/note; find .hg -name 'journal.backup*' -o -name new.i -o -name made -o -name scratch
  old

Checks: store.recover.messages

  $ cat ../said
  rolling back interrupted transaction
  couldn't read journal entry 'nonsense\n'!
  checking changesets
  checking manifests
  crosschecking files in changesets and manifests
  checking files
  checked 1 changesets with 1 changes to 1 files

Checks: store.rollback.pull

  $ hg init ../far; hg -R ../far debugbuilddag +2; hg pull -qf ../far 2> /dev/null; hg forget f
  $ hg rollback -v > ../said; hg status; cmp .hg/bookmarks - <<END
  > $node mark
  > END
  A g
  R f

Checks: store.rollback.message

  $ cat ../said
  repository tip rolled back to revision 0 (undo pull: file:/*/$TESTTMP/far) (glob)
