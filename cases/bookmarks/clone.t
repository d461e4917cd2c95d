A clone has the bookmarks of its source.

  $ hg init source
  $ hg -R source debugbuilddag '+3'
  $ hg -R source bookmark -r 1 @ other

Checks: bookmarks.clone.copied

  $ hg clone -qU source copied
  $ hg clone -qU --pull source pulled
  $ cat copied/.hg/bookmarks pulled/.hg/bookmarks
  66f7d451a68b85ed82ff5fcc254daf50c74144bd @
  66f7d451a68b85ed82ff5fcc254daf50c74144bd other
  66f7d451a68b85ed82ff5fcc254daf50c74144bd @
  66f7d451a68b85ed82ff5fcc254daf50c74144bd other

Checks: bookmarks.clone.main

  $ hg clone source usual
  updating to bookmark @
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  $ hg -R usual log -r . -T '{rev} {activebookmark}\n'
  1 @
