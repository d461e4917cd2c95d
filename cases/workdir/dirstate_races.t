A file time that is not yet in the past is not recorded, so an edit that keeps size and time is
still seen.
Checks: workdir.dirstate.racy-time

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ touch -d "@$(($(date +%s) + 3600))" ../soon
  $ touch -r ../soon a
  $ hg commit -qAm first
  $ hg status
  $ echo two > a
  $ touch -r ../soon a
  $ hg status
  M a

A file whose time changed and whose content did not is clean.
Checks: workdir.dirstate.touched

  $ echo one > a
  $ touch -t 200101010000 a
  $ hg status -A
  C a

Rolling a commit back restores the dirstate, so that its changes are pending again.
Checks: workdir.dirstate.rollback

  $ hg rename a b
  $ hg commit -m second
  $ hg rollback -q
  $ hg status -C
  A b
    a
  R a
