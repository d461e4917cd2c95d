The stream parameter Compression says how all that follows the parameters is compressed.
Each of these bundles holds an output part.

  $ hg init repo
  $ say() { printf "HG20\0\0\0\016Compression=$1" > in.hg; hg -R repo unbundle in.hg 2> /dev/null | sed -n 's/^remote: //p'; }

Checks: bundle2.compression.gz

  $ say 'GZx\234c\140\140\340e\313\57\55\51\50\55a\200\1\226\252\234\314\44\30\7\0Y\10\4z'
  zlib

Checks: bundle2.compression.bz

  $ say 'BZBZh\71\61AY\46SY\312\272\266p\0\0\2I\200G\2\20\0\20\40\306\20\40\0\41\52\62\64\323\324\365\10\6\200\66\240\234\201\252\205\56\325\262\233\370\273\222\51\302\204\206U\325\263\200'
  bzip2

#if zstd
Checks: bundle2.compression.zs

  $ say 'ZS\50\265\57\375\40\41\11\1\0\0\0\0\15\6output\0\0\0\0\0\0\0\0\0\4zstd\0\0\0\0\0\0\0\0'
  zstd

#endif

Checks: bundle2.compression.unknown

  $ try() { printf "HG20\0\0\0\016Compression=$1" > in.hg; hg -R repo unbundle in.hg > /dev/null 2>&1 && echo accepted || echo refused; }
  $ try 'LZ\0\0\0\0'
  refused
  $ try 'GZ\0\0\0\0'
  refused

A writer names the compression, and starts the stream right after the parameters.
Checks: bundle2.compression.write

  $ cd repo; echo 1 > a; hg commit -qAm first
  $ hg bundle -qa -t bzip2-v2 ../bz.hg; dd if=../bz.hg bs=1 count=25 2> /dev/null | tr -d '\000-\037'; echo
  HG20Compression=BZBZh
  $ hg bundle -qa -t gzip-v2 ../gz.hg; dd if=../gz.hg bs=1 count=23 2> /dev/null | tr -d '\000-\037'; echo
  HG20Compression=GZx
