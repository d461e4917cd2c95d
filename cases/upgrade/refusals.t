An upgrade that cannot be done is refused before anything is changed.

  $ hg init repo; cd repo
  $ ls .hg > ../before

Checks: upgrade.refusal.optimisation

  $ hg debugupgraderepo --run -o re-delta-all -o polish -o buff 2>> $TESTTMP/said
  [255]

Checks: upgrade.refusal.removal

  $ hg debugupgraderepo --run --config format.usefncache=no --config format.usegeneraldelta=no \
  >   2>> $TESTTMP/said
  [255]

Checks: upgrade.refusal.addition

  $ hg debugupgraderepo --run --config format.bookmarks-in-store=yes \
  >   2>> $TESTTMP/said
  [255]

Checks: upgrade.run.nothing

  $ hg debugupgraderepo --run
  nothing to do
  $ ls .hg | diff ../before -

Checks: upgrade.run.locks

  $ for lock in wlock store/lock; do
  >   ln -s elsewhere:1 .hg/$lock
  >   hg debugupgraderepo --run -q -o re-delta-all --config ui.timeout=0 > /dev/null 2>&1 ||
  >     echo refused
  >   rm .hg/$lock
  > done
  refused
  refused
  $ ls .hg | diff ../before -

Checks: upgrade.swap.blocks

  $ echo upgradeinprogress >> .hg/requires
  $ hg log > /dev/null 2>&1 || echo refused
  refused

Another program is in the middle of an upgrade: it holds the lock, has staged its data, and has a
mark of its own. A second upgrade leaves all of that alone.

  $ sed 's/inprogress$/&-1/' .hg/requires > ../marked; cp ../marked .hg/requires; ln -s elsewhere:1 .hg/wlock
  $ mkdir -p .hg/upgrade.1/.hg; echo share-safe > .hg/upgrade.1/.hg/requires
  $ hg debugupgraderepo --run -o re-delta-all --config ui.timeout=0 > /dev/null 2>&1 || echo refused
  refused
  $ cmp ../marked .hg/requires; readlink .hg/wlock
  elsewhere:1

Checks: upgrade.refusal.no-store

  $ cd ..; mkdir -p flat/.hg; echo revlogv1 > flat/.hg/requires
  $ hg -R flat debugupgraderepo --run 2>> $TESTTMP/said
  [255]

The second changeset's text is altered here, and so no longer has its hash.
Checks: upgrade.refusal.damage

  $ hg init damaged --config format.revlog-compression=none; cd damaged
  $ hg debugbuilddag +2
  $ size=$(wc -c < .hg/store/00changelog.i)
  $ printf X | dd of=.hg/store/00changelog.i bs=1 seek=$((size - 1)) conv=notrunc 2> /dev/null
  $ cp -R .hg/store ../saved
  $ hg debugupgraderepo --run --no-backup -o re-delta-all > /dev/null 2>&1 || echo refused
  refused
  $ diff -r ../saved .hg/store; ls .hg | grep upgrade
  [1]

Checks: upgrade.refusal.wording

  $ grep ^abort $TESTTMP/said
  abort: unknown optimization action requested: buff, polish
  abort: cannot upgrade repository; requirement would be removed: dotencode, fncache, generaldelta
  abort: cannot upgrade repository; do not support adding requirement: bookmarksinstore
  abort: cannot upgrade repository; requirement missing: store
