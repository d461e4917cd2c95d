Two heads change different lines of one file, and each adds a file.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ printf 'a\nb\nc\nd\n' > f; hg commit -qAm base
  $ printf 'A\nb\nc\nd\n' > f; echo left > left; hg commit -qAm left
  $ hg update -q 0
  $ printf 'a\nb\nc\nD\n' > f; echo right > right; hg commit -qAm right

A merge is refused while there are uncommitted changes.
Checks: merge.refusal.uncommitted

  $ echo more >> right
  $ refused merge 1
  refused
  $ ls; echo right > right
  f
  right

A merge with an ancestor is refused.
Checks: merge.refusal.ancestor

  $ hg merge 0
  abort: merging with a working directory ancestor has no effect
  [255]

A merge keeps the changes that the two sides made to different lines and different files.
Checks: merge.content.three-way

  $ hg merge -q; cat f left right
  A
  b
  c
  D
  left
  right

The commit of a merge has both parents and the same hash in every implementation.
Checks: merge.content.hash

  $ hg commit -m merged; hg log -r . -T '{p1rev} {p2rev} {node} {files}\n'
  2 1 e81fe865fe430dcec89f701b7739fb24418a8ec6 f

Checks: merge.wording.refusals

  $ messages
  % merge 1
  abort: uncommitted changes
  (use 'hg status' to list changes)
  exit 20
