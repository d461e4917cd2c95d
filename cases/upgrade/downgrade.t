#require zstd

Some features can be taken away again. A file's revlog shows its compression in the byte after the
first index entry: 28 for zstd, 78 for zlib.

  $ hg init repo --config format.revlog-compression=zstd; cd repo
  $ seq 500 > text; hg commit -qAm one
  $ engine() { od -An -tx1 -j64 -N1 .hg/store/data/text.i; }
  $ upgrade() { hg debugupgraderepo --run --no-backup -q "$@" > ../said 2> ../warned; }
  $ engine
   28
  $ printf '[format]\nrevlog-compression = zlib\nsparse-revlog = no\n' > .hg/hgrc
  $ upgrade --no-manifest

Checks: upgrade.downgrade.requirements

  $ cat .hg/store/requires
  dotencode
  fncache
  generaldelta
  revlogv1
  store

Checks: upgrade.run.compression

  $ engine; hg cat text | cmp text -
   78

Checks: upgrade.backup.none

  $ ls .hg | grep upgrade
  [1]

Checks: upgrade.select.overruled

  $ cat ../warned
  warning: ignoring  --no-manifest, as upgrade is changing: compression
  

Checks: upgrade.downgrade.share-safe

  $ cp -R .hg/store ../store; rm ../store/requires
  $ upgrade --config format.use-share-safe=no
  $ cat .hg/requires; diff -r ../store .hg/store
  dotencode
  fncache
  generaldelta
  revlogv1
  store

Checks: upgrade.run.share-safe

  $ upgrade
  $ cat .hg/requires; echo; cat .hg/store/requires
  share-safe
  
  dotencode
  fncache
  generaldelta
  revlogv1
  store
