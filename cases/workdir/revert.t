Putting files back.

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ hg commit -qAm first
  $ echo two > a
  $ echo two > b
  $ hg commit -qAm second
  $ echo edited > a

Without file names or --all revert changes nothing.
Checks: workdir.revert.needs-files

  $ hg revert 2> /dev/null || echo refused
  refused
  $ cat a
  edited

Reverting an edited file keeps the edit in NAME.orig.
Checks: workdir.revert.backup

  $ hg revert a
  $ cat a a.orig
  two
  edited
  $ rm a.orig

Reverting the new name of a renamed file brings back the old one, and leaves the new one
untracked.
Checks: workdir.revert.rename

  $ hg rename b c
  $ hg revert c
  $ hg status
  ? c
  $ rm c

Reverting to another revision changes the files and not the parent.
Checks: workdir.revert.revision

  $ hg revert --all -r 0
  removing b
  reverting a
  $ hg status
  M a
  R b
  $ hg log -r . -T '{rev}\n'
  1

cat prints a file as a revision has it, and exits with 1 if it has no such file.
Checks: workdir.cat.revision

  $ hg cat -r 1 a
  two
  $ hg cat -r 0 b
  b: no such file in rev 91f9cc6821cb
  [1]

Reverting a merge to its first parent removes a file that only the second parent has.
Checks: workdir.revert.merge

  $ hg update -qC 0
  $ touch d
  $ hg commit -qm third -A d
  $ hg merge -q 1
  $ hg revert -r . b
  $ hg status b
  R b
