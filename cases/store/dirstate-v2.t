The second format of the dirstate: a small docket that names a data file with a tree of entries.

  $ printf '[storage]\ndirstate-v2.slow-path = allow\n' >> $HGRCPATH
  $ hg init repo --config format.use-dirstate-v2=yes; cd repo
  $ mkdir -p d/e; echo a > a; echo b > d/b; echo c > d/e/c; hg commit -qAm first

Checks: store.dirstate-v2.docket

  $ grep dirstate .hg/requires
  dirstate-v2
  $ od -An -v -tx1 -N 76 .hg/dirstate
   64 69 72 73 74 61 74 65 2d 76 32 0a 22 f4 df ee
   2a 3f 01 70 71 08 99 a8 ea ee 53 08 7f 24 d9 b7
   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
   00 00 00 00 00 00 00 00 00 00 00 00
  $ hg log -r . -T '{node}\n'
  22f4dfee2a3f0170710899a8eaee53087f24d9b7
  $ test -s ".hg/dirstate.$(tail -c +126 .hg/dirstate)"

Checks: store.dirstate-v2.entries

  $ hg copy d/b d/e/copy; hg remove a; echo new > d/new; hg add -q; echo longer > d/e/c
  $ hg status -AC
  M d/e/c
  A d/e/copy
    d/b
  A d/new
  R a
  C d/b
  $ hg commit -qm second; hg status -A
  C d/b
  C d/e/c
  C d/e/copy
  C d/new

Checks: store.dirstate-v2.merge

  $ hg update -q 0; echo other > d/other; hg commit -qAm third; hg merge -q
  $ hg status; hg parents -T '{rev}\n'
  M d/e/c
  M d/e/copy
  M d/new
  R a
  2
  1
  $ hg commit -qm merge; hg files
  d/b
  d/e/c
  d/e/copy
  d/new
  d/other

The docket gives the offset of the root's nodes at byte 76, and a node has its flags at byte 30.
Checks: store.dirstate-v2.flags

  $ cd ..; hg init one --config format.use-dirstate-v2=yes; cd one
  $ hg commit -qm empty --config ui.allowemptycommit=yes; echo f > f; hg commit -qAm f
  $ hg update -q 0; hg branch -q side; hg merge -q 1
  $ root=$(od -An -tu1 -j 78 -N 2 .hg/dirstate | awk '{ print $1 * 256 + $2 }')
  $ od -An -tu1 -j $((root + 31)) -N 1 ".hg/dirstate.$(tail -c +126 .hg/dirstate)" | awk '{ print $1 % 8 }'
  5
