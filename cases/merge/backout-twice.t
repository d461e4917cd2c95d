The second backout of a changeset finds its work done.

  $ hg init repo; cd repo; echo one > a; hg commit -qAm one; echo two > a; hg commit -qm two
  $ hg backout -q -r 1 -m undo

Checks: merge.backout.nothing

  $ hg backout -r 1 -m again
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  nothing changed
  [1]
  $ hg tip -T '{rev} {desc}\n'
  2 undo
