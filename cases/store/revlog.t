  $ bytes() { od -An -v -tx1 -j "$2" -N "$3" "$1" | tr -d ' \n'; echo; }
  $ hg init repo; cd repo; echo tiny > f
  $ hg commit -qAm first

An index starts with 16 bits of flags, where bit 1 is generaldelta, and the 16-bit version.
Checks: store.revlog.header

  $ bytes .hg/store/data/f.i 0 4 | sed 's/^000[23]/generaldelta /'
  generaldelta 0001

An index entry holds the text's length, base, link and parent revisions and the padded node at fixed
places.
Checks: store.revlog.entry

  $ bytes .hg/store/data/f.i 12 52
  000000050000000000000000ffffffffffffffffa39e8e178c2066cf9e37f54be50cc4b02c1bb5d9000000000000000000000000

A revlog of an unknown version is refused.
Checks: store.revlog.unknown-version

  $ index=.hg/store/data/f.i; cp $index ../intact
  $ patch() { cp ../intact $index; printf "$2" | dd of=$index bs=1 seek=$1 conv=notrunc 2> /dev/null; }
  $ patch 3 '\7'; hg cat f 2> /dev/null || echo refused
  refused

A revlog whose header has an unknown flag is refused.
Checks: store.revlog.unknown-header-flag

  $ patch 0 '\100'; hg cat f 2> /dev/null || echo refused
  refused

A revision with an unknown flag is not read.
Checks: store.revlog.unknown-revision-flag

  $ patch 7 '\1'; hg cat f 2> /dev/null || echo refused
  refused

A text that does not match its node is refused, with an error that names the revlog.
Checks: store.revlog.hash-checked

  $ patch 66 X; hg cat f 2> ../error || grep -o data/f ../error
  data/f

Verification fails on a damaged file revision, and names the file.
Checks: store.verify.damage

  $ hg verify -q 2> ../error || grep -c '^ f@0: ' ../error
  1

Verification fails when a filelog is missing.
Checks: store.verify.missing

  $ rm $index; hg verify -q 2> /dev/null
  [1]

Verification of an intact repository counts what it checked and exits with 0.
Checks: store.verify.clean

  $ cp ../intact $index; hg verify
  checking changesets
  checking manifests
  crosschecking files in changesets and manifests
  checking files
  checked 1 changesets with 1 changes to 1 files

A revlog whose data has moved to a .d file has only 64-byte entries in its index, and all its
revisions stay readable.
Checks: store.revlog.split

  $ awk 'BEGIN { x = 1; for (i = 0; i < 60000; i++) print x = x * 16807 % 2147483647 }' > f
  $ hg commit -m large
  $ test -s .hg/store/data/f.d && wc -c < $index | tr -d ' '
  128
  $ hg cat -r 0 f; hg cat f | cmp - f
  tiny

Without a compression requirement, a compressed chunk is a zlib stream, whose first byte is x.
Checks: store.revlog.zlib

  $ cd ..; hg init --config format.revlog-compression=zlib zlib; printf '%0900d' 0 > zlib/f
  $ hg -R zlib commit -qAm zeros
  $ bytes zlib/.hg/store/data/f.i 64 1
  78
