  $ . "$TESTDIR/../drivers/load.sh"; load_driver frames debugframes

Integers of either sign are read at any width and written at the shortest.
Checks: frames.cbor.integers

  $ hg debugframes cbor 1817 1818 1a00000100 1bffffffffffffffff 20 3863 3b0000000100000000 \
  >   18ff 1900ff 19ffff 1a00010000 1affffffff 1b00000000ffffffff 37 3818
  17
  1818
  190100
  1bffffffffffffffff
  20
  3863
  3b0000000100000000
  18ff
  18ff
  19ffff
  1a00010000
  1affffffff
  1affffffff
  37
  3818

Byte strings, arrays, maps, sets, booleans and null survive, with keys and members sorted.
Checks: frames.cbor.containers

  $ hg debugframes cbor 83f4f5f6 a2416201426161a0 d90102820201 40416180 d9010283032001
  83f4f5f6
  a2426161a0416201
  d90102820102
  40 4161 80
  d9010283200103

A byte string in chunks is allowed at the top level only.
Checks: frames.cbor.chunks

  $ hg debugframes cbor 5f4161426263ff 815f4161ff 5fff
  43616263
  refused
  40

Text strings, floats, other tags, indefinite containers and containers as keys are refused.
Checks: frames.cbor.outside-subset

  $ hg debugframes cbor 6161 f93c00 c101 9fff bfff a18001 d901028180 f7 f3 1c d9010201 d9010380
  refused
  refused
  refused
  refused
  refused
  refused
  refused
  refused
  refused
  refused
  refused
  refused

A value that is cut short is refused.
Checks: frames.cbor.cut

  $ hg debugframes cbor 4361 8201 19ff a101 5affffffff00
  refused
  refused
  refused
  refused
  refused
