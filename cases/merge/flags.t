#require execbit

One side makes a file executable, and the other changes its content.

  $ hg init repo; cd repo
  $ echo one > f; hg commit -qAm base
  $ chmod +x f; hg commit -qm mode
  $ hg update -q 0
  $ echo two > f; hg commit -qm content

The executable bit merges apart from the content.
Checks: merge.flags.executable

  $ hg merge -q; test -x f && cat f
  two
