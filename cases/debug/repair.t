Commands for mending a repository by hand.

  $ hg init repo; cd repo
  $ echo a > a; echo b > b; hg commit -qAm both

Checks: debug.fncache.rebuild

  $ hg debugrebuildfncache
  fncache already up to date
  $ printf 'data/a.i\ndata/ghost.d\n' > .hg/store/fncache
  $ hg debugrebuildfncache --only-data
  removing data/ghost.d
  0 items added, 1 removed from fncache
  $ hg debugrebuildfncache
  adding data/b.i
  1 items added, 0 removed from fncache
  $ sort .hg/store/fncache
  data/a.i
  data/b.i
  $ hg init ../bare --config format.usefncache=no
  $ hg -R ../bare debugrebuildfncache
  (not rebuilding fncache because repository does not support fncache)

Checks: debug.locks.report

  $ hg debuglocks
  lock:  free
  wlock: free
  $ ln -s elsewhere:4242 .hg/store/lock; ln -s elsewhere:4243 .hg/wlock
  $ hg debuglocks > ../said
  [2]
  $ sed 's/user [^,]*/user NAME/; s/(-*[0-9]*s)/(AGE)/' ../said
  lock:  user NAME, process 4242, host elsewhere (AGE)
  wlock: user NAME, process 4243, host elsewhere (AGE)

Checks: debug.locks.free

  $ hg debuglocks -L
  $ ls .hg .hg/store | grep lock
  wlock
  $ hg debuglocks -W
  $ ls .hg .hg/store | grep lock
  [1]

Checks: debug.dirstate.check

  $ echo c > c; hg commit -qAm third
  $ hg debugcheckstate
  $ hg debugsetparents 0
  $ hg debugcheckstate
  c in state n, but not in manifest1
  abort: .hg/dirstate inconsistent with current parent's manifest
  [255]
  $ hg debugrebuilddirstate
  $ hg status
  ? c
