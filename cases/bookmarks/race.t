A bookmark moves on the server while it is being pulled or pushed.

  $ hg init server
  $ hg -R server debugbuilddag '+3'
  $ hg clone -qU -r 0 server local
  $ hg -R server bookmark -r 1 mark

The server's preoutgoing hook runs after the lookup, and before the changesets are sent.
Checks: bookmarks.pull.race

  $ printf '[hooks]\npreoutgoing = hg bookmark -r 2 mark\n' > server/.hg/hgrc
  $ hg -R local pull -q -r mark ssh://user@dummy/server
  $ hg -R local bookmarks -T '{bookmark} {desc}\n'
  mark r1
  $ hg -R server bookmarks -T '{bookmark} {desc}\n'
  mark r2

Checks: bookmarks.push.race

  $ hg -R local update -q mark
  $ echo new > local/file; hg -R local commit -qAm new
  $ hg -R server bookmark -f -r 1 mark
  $ hg -R local push -q -B mark --config hooks.preoutgoing='hg -R ../server bookmark -f -r 0 mark' ssh://user@dummy/server
  abort: push failed:
  'remote repository changed while pushing - please try again (bookmark "mark" move from 66f7d451a68b to 1ea73414a91b)'
  [255]
