  $ hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base; echo left > left; hg commit -qAm left
  $ hg update -q 0; echo right > right; hg commit -qAm right
  $ refuse() { hg backout -q -m no "$@" 2> /dev/null || echo refused; }

A root and a changeset that is no ancestor cannot be backed out, nor a merge without --parent.
Checks: merge.backout.refusals

  $ refuse 0; refuse 1; hg merge -q 1; hg commit -qm merge; refuse 3; refuse 3 --parent 0
  refused
  refused
  refused
  refused

With --parent, a merge is undone in favour of that side.
Checks: merge.backout.merge-parent

  $ hg backout -q -m undo --parent 1 3; ls
  f
  left

--no-commit leaves the reversal in the working directory.
Checks: merge.backout.no-commit

  $ hg backout -q --no-commit 1; hg status; hg update -q --clean .
  R left

--merge commits the reversal as a child of the changeset, and starts a merge with it.
Checks: merge.backout.with-merge

  $ hg backout -q --merge -m reversal 1; hg parents -T '{rev} {desc} {p1rev}\n'; ls
  4 undo 3
  5 reversal 1
  f
