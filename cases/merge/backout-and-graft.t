Three changesets in a line.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ printf 'a\nb\nc\n' > f; hg commit -qAm base
  $ printf 'A\nb\nc\n' > f; hg commit -qm first
  $ printf 'A\nb\nC\n' > f; hg commit -qm last -u author -d '5 0'

backout commits the reverse of one changeset and keeps later changes.
Checks: merge.backout.reverses

  $ noted backout -r 1 -m undo -u undoer -d '3 0'; cat f; hg log -r . -T '{p1rev} {node}\n'
  a
  b
  C
  2 0419a816db1c688ccc5f8e5a5b1744a80cd1aa44

graft copies one change with its user, date and message, and records its source.
Checks: merge.graft.copies

  $ hg update -q 0; hg graft -q 2; cat f
  a
  b
  C
  $ hg log -r . -T '{node} {author} {date|hgdate} {desc}\n{extras.source}\n'
  587db2956846a1746d4d63120858bea3f2aebaed author 5 0 last
  cf27c65e8cf6ea26eb8c42bca049ab1e6547bb01

graft skips a changeset that has been grafted here before.
Checks: merge.graft.duplicates

  $ hg graft 2
  skipping revision 2:cf27c65e8cf6 (already grafted to 4:587db2956846)
  [255]

A conflict interrupts a graft, and --continue commits the resolved change.
Checks: merge.graft.continue

  $ printf 'other\nb\nC\n' > f; hg commit -qm clash
  $ hg graft -q --tool :fail 1
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  [1]
  $ hg resolve -q --tool :other f
  continue: hg graft --continue
  $ hg graft --continue; hg log -r . -T '{desc}\n'
  grafting 1:4f71c2d37422 "first"
  first

Checks: merge.wording.refusals

  $ messages
  % backout -r 1 -m undo -u undoer -d 3 0
  merging f
  0 files updated, 1 files merged, 0 files removed, 0 files unresolved
  changeset 3:0419a816db1c backs out changeset 1:4f71c2d37422


