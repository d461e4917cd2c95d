A revlog that has outgrown its index keeps its chunks in a .d file.

  $ hg init repo --config format.revlog-compression=none; cd repo
  $ seq 30000 > big; hg commit -qAm one
  $ cp .hg/store/data/big.d ../first

Checks: store.revlog.append

  $ echo more >> big; hg commit -qm two
  $ wc -c < .hg/store/data/big.i | tr -d ' '
  128
  $ head -c $(wc -c < ../first) .hg/store/data/big.d | cmp ../first -

Checks: store.rollback.elsewhere

  $ hg update -q 0; hg rollback 2> /dev/null
  [255]
  $ hg rollback -q --force; cmp ../first .hg/store/data/big.d; hg status

Checks: store.revlog.short-data

  $ head -c 1000 ../first > .hg/store/data/big.d
  $ hg cat big 2> /dev/null || echo refused
  refused

A journal that gives a larger size than the file has describes some other history.
Checks: store.recover.too-short

  $ printf 'data/big.d\0002000\n' > .hg/store/journal
  $ hg recover -q 2> /dev/null || echo refused
  refused
  $ wc -c < .hg/store/data/big.d | tr -d ' '
  1000
