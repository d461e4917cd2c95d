Bookmarks and phases travel as binary parts.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init repo; cd repo; hg debugbuilddag +3
  $ set -- `hg log -r 0:2 -T '{node} '`; ZERO=$1 ONE=$2 TWO=$3
  $ ABSENT=ffffffffffffffffffffffffffffffffffffffff
  $ send() { printf 'part %s\nhex %s\n' "$1" "$2" | hg debugwritebundle2 ../in.hg; shift 2; hg debugprocessbundle2 ../in.hg "$@"; }

An entry is a node, a 16-bit length and the name.
Checks: bundle2.bookmarks.set

  $ send BOOKMARKS "$ONE 0001 61 $TWO 0003 622063"
  $ cat .hg/bookmarks
  66f7d451a68b85ed82ff5fcc254daf50c74144bd a
  01241442b3c2bf3211e593b549c655ea65b295e3 b c

Checks: bundle2.bookmarks.delete

  $ send BOOKMARKS "$ABSENT 0001 61"
  $ cat .hg/bookmarks
  01241442b3c2bf3211e593b549c655ea65b295e3 b c

Checks: bundle2.bookmarks.truncated

  $ send BOOKMARKS "$ZERO 0001 78 $ZERO 0005 79" > /dev/null 2>&1
  [1]
  $ cat .hg/bookmarks
  01241442b3c2bf3211e593b549c655ea65b295e3 b c

Checks: bundle2.bookmarks.divergent

  $ send BOOKMARKS "$ZERO 0003 784079" 2> /dev/null
  error: cannot accept divergent bookmark x@y!
  [1]

A client that pulls only takes note of them.
Checks: bundle2.bookmarks.records

  $ send BOOKMARKS "$ZERO 0001 78 $ABSENT 0001 79" --record-bookmarks
  bookmark x 1ea73414a91b0920940797d8fc6a11e447f8ea1e
  bookmark y missing
  $ cat .hg/bookmarks
  01241442b3c2bf3211e593b549c655ea65b295e3 b c

An entry of phase-heads is a 32-bit phase and a node. It moves the ancestors too, and never back.
Checks: bundle2.phase-heads.advance

  $ send PHASE-HEADS "00000000 $ONE 00000002 $TWO" -q
  $ hg log -r 0:2 -T '{phase}\n'
  public
  public
  draft

Checks: bundle2.phase-heads.truncated

  $ send PHASE-HEADS "00000000 $TWO 0000" > /dev/null 2>&1
  [1]
  $ cut -c1 .hg/store/phaseroots
  1
