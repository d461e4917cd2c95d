Statistics of a revlog, which is made by hand so that no choice of a writer shows. `entry` takes
the size of the chunk, the base and the parents; the data file is filled with the letter u.

  $ hg init repo; cd repo; mkdir .hg/store/data; INDEX=.hg/store/data/f.i
  $ word() { for value; do for shift in 24 16 8 0; do printf "\\$(printf %o $((value >> shift & 255)))"; done; done; }
  $ rev=0 offset=0
  $ entry() {
  >   word $((rev ? offset >> 16 : 0x20001)) $((offset << 16)) $1 $((1000 + rev)) $2 0 $3 $4 $((rev + 1 << 24)) 0 0 0 0 0 0 0
  >   offset=$((offset + $1)) rev=$((rev + 1))
  > }
  $ { entry 900 0 -1 -1; entry 30 0 0 -1; entry 0 1 1 -1; entry 40 1 2 -1; entry 200 0 3 -1; entry 20 4 4 -1
  >   entry 100 4 5 -1; entry 300000 7 -1 -1; entry 25 6 3 6; entry 35 1 8 2; entry 45 9 0 -1; entry 55 5 10 -1
  >   entry 400000 12 -1 -1; entry 15 11 11 -1; entry 12 13 3 13; } > $INDEX
  $ head -c $offset /dev/zero | tr '\0' u > .hg/store/data/f.d

Checks: store.chains.kinds

  $ hg debugdeltachain f -T '{rev} {deltatype} {chainid} {chainlen} {lindist} {readsize} {largestblock} {srchunks}\n'
  0 base 1 1 900 900 900 1
  1 p1 1 2 930 930 930 1
  2 p1 1 3 930 930 930 1
  3 skip1 1 3 970 970 970 1
  4 snap 1 2 1170 1170 1170 1
  5 p1 1 3 1190 1190 1190 1
  6 snap 1 3 1290 1290 1290 1
  7 base 2 1 300000 300000 300000 1
  8 p2 1 4 301315 1315 1290 2
  9 skip2 1 3 301350 965 930 2
  10 prev 1 4 301395 1010 930 2
  11 other 1 4 301450 1245 1190 2
  12 base 3 1 400000 400000 400000 1
  13 p1 1 5 701465 1260 1190 3
  14 p2 1 6 701477 1272 1190 3

Checks: store.chains.statistics

  $ hg debugrevlog $INDEX | sed -n 1,3p; hg debugrevlog f
  format : 1
  flags  : generaldelta
  
  format : 1
  flags  : generaldelta
  
  revisions     :     15
      merges    :      3 (20.00%)
      normal    :     12 (80.00%)
  revisions     :     15
      empty     :      1 ( 6.67%)
                     text  :      0 ( 0.00%)
                     delta :      1 (100.00%)
      snapshot  :      5 (33.33%)
        lvl-0   :            3 (20.00%)
        lvl-1   :            1 ( 6.67%)
        lvl-2   :            1 ( 6.67%)
      deltas    :      9 (60.00%)
  revision size : 701477
      snapshot  : 701200 (99.96%)
        lvl-0   :       700900 (99.92%)
        lvl-1   :          200 ( 0.03%)
        lvl-2   :          100 ( 0.01%)
      deltas    :    277 ( 0.04%)
  
  chunks        :     15
      empty     :      1 ( 6.67%)
      0x75 (u)  :     14 (93.33%)
  chunks size   : 701477
      empty     :      0 ( 0.00%)
      0x75 (u)  : 701477 (100.00%)
  
  avg chain length  :      2
  max chain length  :      5
  max chain reach   : 701477
  compression ratio :      0
  
  uncompressed data size (min/max/avg) : 1000 / 1014 / 1007
  full revision size (min/max/avg)     : 900 / 400000 / 233633
  inter-snapshot size (min/max/avg)    : 100 / 200 / 150
      level-1   (min/max/avg)          : 200 / 200 / 200
      level-2   (min/max/avg)          : 100 / 100 / 100
  delta size (min/max/avg)             : 12 / 55 / 30
  
  deltas against prev  : 4 (44.44%)
      where prev = p1  : 2     (50.00%)
      where prev = p2  : 1     (25.00%)
      other            : 1     (25.00%)
  deltas against p1    : 1 (11.11%)
  deltas against p2    : 1 (11.11%)
  deltas against other : 3 (33.33%)

Checks: store.chains.index

  $ hg debugindex -v f | sed -n '1p; 11p'
     rev   rank linkrev       nodeid p1-rev    p1-nodeid p2-rev    p2-nodeid            full-size delta-base flags comp-mode          data-offset chunk-size sd-comp-mode      sidedata-offset sd-chunk-size
       9     -1       0 0a0000000000      8 090000000000      2 030000000000                 1009          1     0         2               301315         35       inline                    0             0

Checks: store.revlog.torn-index

  $ printf x >> $INDEX; hg debugindex f 2> /dev/null || echo refused
  refused
