Two heads have each merged the same two changesets, then changed a file again.

  $ hg init repo; cd repo
  $ echo 0 > f; echo 0 > g; hg commit -qAm base
  $ echo 1 > f; hg commit -qm f1
  $ hg update -q 0; echo 1 > g; hg commit -qm g1
  $ hg merge -q 1; echo 2 > f; hg commit -qm f2
  $ hg update -q 1; hg merge -q 2; echo 2 > g; hg commit -qm g2

With several common ancestors, a file merges without conflict if it does so against one of them.
Checks: merge.ancestors.several

  $ hg merge --tool :fail; cat f g
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  2
  2
