With share-safe, .hg/requires holds only the working directory's requirements and .hg/store/requires
the store's.
Checks: store.requires.share-safe

  $ hg init --config format.revlog-compression=zlib --config format.use-persistent-nodemap=no safe
  $ cat safe/.hg/requires
  share-safe
  $ cat safe/.hg/store/requires
  dotencode
  fncache
  generaldelta
  revlogv1
  sparserevlog
  store

Without share-safe, .hg/requires lists every requirement, one to a line.
Checks: store.requires.single-file

  $ hg init --config format.revlog-compression=zlib --config format.use-share-safe=no --config format.use-persistent-nodemap=no old
  $ cat old/.hg/requires
  dotencode
  fncache
  generaldelta
  revlogv1
  sparserevlog
  store
  $ test -e old/.hg/store/requires
  [1]

A repository with an unknown requirement is refused by that name, and nothing in it changes.
Checks: store.requires.unknown

  $ echo time-travel >> safe/.hg/store/requires
  $ touch safe/note; find safe | sort > before
  $ hg -R safe commit -qAm note 2> error || grep -o time-travel error
  time-travel
  $ find safe | sort | cmp - before

A repository with the shared requirement uses the store that .hg/sharedpath names.
Checks: store.requires.shared

  $ hg -R old debugbuilddag +2
  $ mkdir -p share/.hg; { cat old/.hg/requires; echo shared; } > share/.hg/requires
  $ printf %s "$PWD/old/.hg" > share/.hg/sharedpath
  $ hg -R share log -q
  1:66f7d451a68b
  0:1ea73414a91b
