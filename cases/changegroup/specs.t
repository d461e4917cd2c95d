A bundle specification is a compression, a version, or both.

  $ hg init repo; cd repo; hg debugbuilddag +1
  $ spec() { hg bundle -qa -t "$1" ../out.hg && hg debugbundle --spec ../out.hg; }

Checks: changegroup.spec.defaults

  $ spec v1
  bzip2-v1
  $ spec gzip
  gzip-v2

Checks: changegroup.spec.invalid

  $ spec lzma-v2
  abort: lzma compression is not supported
  (see 'hg help bundlespec' for supported values for --type)
  [10]
  $ spec gzip-v9
  abort: v9 is not a recognized bundle version
  (see 'hg help bundlespec' for supported values for --type)
  [10]
  $ spec zstd-v1
  abort: compression engine zstd is not supported on v1 bundles
  (see 'hg help bundlespec' for supported values for --type)
  [10]

Checks: changegroup.spec.phases

  $ hg phase --public 0
  $ hg bundle -qa -t 'none-v2;phases=yes' ../out.hg
  $ hg debugbundle --part-type phase-heads ../out.hg
  Stream params: {}
  phase-heads -- {} (mandatory: True)
      1ea73414a91b0920940797d8fc6a11e447f8ea1e public
