Stripping and the files of the working copy.

  $ hg init repo; cd repo
  $ echo 1 > a; hg commit -qAm one
  $ echo 2 > a; hg commit -qm two
  $ echo 3 > a; hg commit -qm three
  $ echo precious > a

Checks: strip.uncommitted

  $ hg debugstrip . 2> ../error || echo refused
  refused
  $ cat a
  precious

Checks: strip.keep

  $ hg debugstrip -q --keep .
  $ hg status; cat a
  M a
  precious

Checks: strip.force

  $ hg debugstrip -q --force .
  $ cat a
  1

Checks: strip.by-bookmark

  $ hg bookmark trunk --inactive; hg bookmark topic
  $ echo 4 > a; hg commit -qm four
  $ hg debugstrip -q -B topic
  bookmark 'topic' deleted
  $ hg log -T '{desc}: {bookmarks}\n'
  one: trunk

Checks: strip.wording

  $ cat ../error
  abort: uncommitted changes
