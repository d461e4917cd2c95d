Stripping removes changesets with their descendants. Revisions 1 and 3 are one branch here, and 2
is another that was added between them.

  $ hg init repo; cd repo
  $ echo base > a; hg commit -qAm base
  $ echo left > a; echo new > b; hg commit -qAm left
  $ hg update -q 0; echo right > a; hg commit -qm right
  $ hg update -q 1; echo top > b; hg commit -qm top
  $ hg phase -q --force --secret 3; hg bookmark -r 3 mark; hg bookmark -r 2 other
  $ hg debugstrip 1 > ../said

Checks: strip.descendants

  $ hg log -T '{rev} {desc}\n'
  1 right
  0 base
  $ hg verify -q
  $ cat .hg/store/fncache
  data/a.i

Checks: strip.working-copy

  $ ls; cat a
  a
  base

Checks: strip.bookmarks

  $ hg log -T '{desc}: {bookmarks}\n'
  right: other
  base: mark

Checks: strip.backup-name

  $ cat ../said
  1 files updated, 0 files merged, 1 files removed, 0 files unresolved
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/fd1ec445891c-563e6fe0-backup.hg

Checks: strip.no-rollback

  $ hg rollback -q 2> /dev/null
  [1]

Checks: strip.backup

  $ hg unbundle -q .hg/strip-backup/*-backup.hg
  $ hg log -T '{rev} {desc} {phase}\n'
  3 top secret
  2 left draft
  1 right draft
  0 base draft

Checks: strip.no-backup

  $ rm .hg/strip-backup/*; hg debugstrip --no-backup 1; ls .hg/strip-backup
