Copies and renames.

  $ hg init repo
  $ cd repo
  $ mkdir dir
  $ echo one > a
  $ echo two > dir/b
  $ hg commit -qAm first

A copy of an uncommitted copy is recorded as coming from the committed original.
Checks: workdir.copy.chain

  $ hg copy a c
  $ hg rename c d
  $ hg status -C
  A d
    a

Without --force a copy does not overwrite an existing file.
Checks: workdir.copy.no-overwrite

  $ echo precious > e
  $ hg copy a e 2> /dev/null || echo refused
  refused
  $ cat e
  precious

--after records a copy that was made by other means, and --forget drops the record.
Checks: workdir.copy.after

  $ hg copy --after a e
  $ hg copy --forget d
  $ hg status -C
  A d
  A e
    a

Renaming a directory moves each tracked file in it, and removes it once it is empty.
Checks: workdir.copy.directory

  $ hg rename dir moved
  moving dir/b to moved/b
  $ ls
  a
  d
  e
  moved

A commit stores the source of each copy, which is part of its hash.
Checks: workdir.copy.hash

  $ hg commit -m second
  $ hg log -r . -T '{node} {join(file_copies, ", ")}\n'
  69809def0c1ee0a1f3af55a0dc167a1f479ae662 e (a), moved/b (dir/b)
