Changeset 3 renames a file and 4 merges. Changesets 1 and 2 conflict with the head 5.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ echo 0 > f; echo g > g; hg commit -qAm base; echo 1 > f; hg commit -qm one; echo 2 > f
  $ hg commit -qm two; hg update -q 0; hg rename g h; hg commit -qm move; hg merge -q; hg commit -qm merge
  $ hg update -q 0; echo 5 > f; hg commit -qm head; printf '%s mark\n' $(hg log -r 3 -T '{node}') > .hg/bookmarks
  $ cp -R . ../pending

A dry run names the changesets, leaves out merges, and changes nothing.
Checks: merge.graft.dry-run

  $ noted graft --dry-run 3 -r 4; contents
  f: 5
  g: g

An interrupted graft records its options and what remains, and --continue applies them to every
changeset.
Checks: merge.graft.state

  $ noted graft 3 1 2 --log --user other --date '9 0' --tool :merge3; cat f; head -n 1 .hg/graftstate
  <<<<<<< local:           fa40bb8607d0 - other: move
  5
  ||||||| parent of graft: 42c3e0efc971 - test: base
  0
  =======
  1
  >>>>>>> graft:           d66bc726ee46 - test: one
  1
  $ refused commit -m early; refused graft --continue 1; noted abort --dry-run
  refused
  refused
  $ echo 1 > f; noted resolve --mark; noted graft --continue
  $ hg log -r 6: -T '{node|short} {user} {date|hgdate} {desc|json}\n'; test ! -f .hg/graftstate
  fa40bb8607d0 other 9 0 "move\n(grafted from 5206e37f318e5e80ea732ce45772a7c75d499dda)"
  3fd4df2a8758 other 9 0 "one\n(grafted from d66bc726ee464382dab4bcfb4d1fff16463b4762)"
  670d169313f2 other 9 0 "two\n(grafted from f29990a317cdc2c14d537348400482b126275029)"

graft skips the original of an ancestor, and other copies of that original.
Checks: merge.graft.twins

  $ hg update -q 4; noted graft 6 7 || echo skipped
  skipped

The editor learns which changeset is being copied.
Checks: merge.graft.editor-variable

  $ HGEDITOR='echo $HGREVISION $HGEDITFORM; true' hg graft -q --edit --tool :other 5
  e0ba27ae57918b142bb0696c66c1efe375ad98e7 graft

--base takes the changes of several changesets as one, and --no-commit leaves them uncommitted.
Checks: merge.graft.base

  $ cd ../pending; refused graft --base 0 1 2; noted graft --base 0 4 --no-commit --tool :other; hg status -C
  refused
  M f
  A h
    g
  R g

A graft that changes nothing makes no changeset, and none starts over uncommitted changes.
Checks: merge.graft.empty

  $ refused graft 3; hg commit -qm both; noted graft 2 --currentuser --currentdate; hg log -r tip -T '{desc}\n'
  refused
  both

Checks: merge.wording.graft

  $ messages
  % graft --dry-run 3 -r 4
  warning: inconsistent use of --rev might give unexpected revision ordering!
  skipping ungraftable merge revision 4
  grafting 3:5206e37f318e "move" (mark)
  % graft 3 1 2 --log --user other --date 9 0 --tool :merge3
  grafting 3:5206e37f318e "move" (mark)
  grafting 1:d66bc726ee46 "one"
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  exit 1
  % commit -m early
  abort: graft in progress
  (use 'hg graft --continue' or 'hg graft --stop' to stop)
  exit 20
  % graft --continue 1
  abort: can't specify --continue and revisions
  exit 10
  % abort --dry-run
  graft in progress, will be aborted
  % resolve --mark
  (no more unresolved files)
  continue: hg graft --continue
  % graft --continue
  grafting 1:d66bc726ee46 "one"
  grafting 2:f29990a317cd "two"
  merging f
  % graft 6 7
  skipping already grafted revision 7:3fd4df2a8758 (was grafted from 1:d66bc726ee46)
  skipping already grafted revision 6:fa40bb8607d0 (was grafted from 3:5206e37f318e)
  exit 255
  % graft --base 0 1 2
  abort: only one revision allowed with --base 
  exit 10
  % graft --base 0 4 --no-commit --tool :other
  grafting 4:8504c794c81d "merge"
  % graft 3
  abort: uncommitted changes
  exit 20
  % graft 2 --currentuser --currentdate
  grafting 2:f29990a317cd "two"
  note: graft of 2:f29990a317cd created no changes to commit
