Three changesets in a line.

  $ hg init repo; cd repo
  $ printf 'a\nb\nc\n' > f; hg commit -qAm base
  $ printf 'A\nb\nc\n' > f; hg commit -qm first
  $ printf 'A\nb\nC\n' > f; hg commit -qm last -u author -d '5 0'

backout commits the reverse of one changeset and keeps later changes.
Checks: merge.backout.reverses

  $ hg backout -q -r 1 -m undo; cat f; hg log -r . -T '{p1rev} {node}\n'
  a
  b
  C
  2 848ff7bcbad9530205e3f5b73dd7debf173af08b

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
