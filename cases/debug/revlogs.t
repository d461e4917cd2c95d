What the debug commands say about a revlog. The repository stores its texts plainly, so that no size
depends on a compressor.

  $ printf '[format]\nrevlog-compression = none\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ rows() { awk "BEGIN { for (n = 1; n <= 30; n++) print (n == $1 ? \"changed\" : \"row\"), n }"; }
  $ rows 0 > f; hg commit -qAm base
  $ rows 3 > f; hg commit -qm left
  $ hg update -q 0; rows 27 > f; hg commit -qm right
  $ hg merge -q; hg commit -qm merge
  $ : > f; hg commit -qm empty
  $ echo again > f; hg copy -q f g; hg commit -qm again

Checks: debug.revlog.index

  $ hg debugrevlogindex f
     rev linkrev nodeid       p1           p2
       0       0 e67b92c1609c 000000000000 000000000000
       1       1 4d63ed9159db e67b92c1609c 000000000000
       2       2 4e1d747263e7 e67b92c1609c 000000000000
       3       3 e00e169b0e4a 4e1d747263e7 4d63ed9159db
       4       4 396010c72163 e00e169b0e4a 000000000000
       5       5 ce35513d7851 396010c72163 000000000000
  $ hg debugrevlogindex -f 1 -v g
     rev flag   offset   length     size   link     p1     p2       nodeid
       0 0000        0       69       68      5     -1     -1 47c9ca267809
  $ hg debugrevlogindex -v f | head -n 2
     rev    offset  length linkrev nodeid       p1           p2
       0         0     202       0 e67b92c1609c 000000000000 000000000000
  $ hg debugrevlogindex -f 1 --debug g
     rev flag   offset   length     size   link     p1     p2                                   nodeid
       0 0000        0       69       68      5     -1     -1 47c9ca267809f1d5482824f05ee3b3d74bede7c0
  $ hg debugrevlogindex -f 2 f 2> /dev/null || echo refused
  refused

Checks: debug.revlog.chains

  $ hg debugdeltachain f
      rev      p1      p2  chain# chainlen     prev   delta       size    rawsize  chainsize     ratio   lindist extradist extraratio   readsize largestblk rddensity srchunks
        0      -1      -1       1        1       -1    base        202        201        202   1.00498       202         0    0.00000        202        202   1.00000        1
        1       0      -1       1        2        0      p1         22        205        224   1.09268       224         0    0.00000        224        224   1.00000        1
        2       0      -1       1        2        0      p1         23        205        225   1.09756       247        22    0.09778        247        247   0.91093        1
        3       2       1       1        3        2      p1         22        209        247   1.18182       269        22    0.08907        269        269   0.91822        1
        4       3      -1       2        1       -1    base          0          0          0   0.00000         0         0    0.00000          0          0   1.00000        1
        5       4      -1       3        1       -1    base          7          6          7   1.16667         7         0    0.00000          7          7   1.00000        1
  $ hg debugdeltachain g -T '{rev} {chainlen} {deltatype} {chainsize}\n'
  0 1 base 69

Checks: debug.revlog.statistics

  $ hg debugrevlog f
  format : 1
  flags  : inline, generaldelta
  
  revisions     :   6
      merges    :   1 (16.67%)
      normal    :   5 (83.33%)
  revisions     :   6
      empty     :   1 (16.67%)
                     text  :   1 (100.00%)
                     delta :   0 ( 0.00%)
      snapshot  :   2 (33.33%)
        lvl-0   :         2 (33.33%)
      deltas    :   3 (50.00%)
  revision size : 276
      snapshot  : 209 (75.72%)
        lvl-0   :       209 (75.72%)
      deltas    :  67 (24.28%)
  
  chunks        :   6
      0x00      :   3 (50.00%)
      empty     :   1 (16.67%)
      0x75 (u)  :   2 (33.33%)
  chunks size   : 276
      0x00      :  67 (24.28%)
      empty     :   0 ( 0.00%)
      0x75 (u)  : 209 (75.72%)
  
  avg chain length  :   0
  max chain length  :   2
  max chain reach   : 269
  compression ratio :   2
  
  uncompressed data size (min/max/avg) : 0 / 209 / 137
  full revision size (min/max/avg)     : 7 / 202 / 104
  inter-snapshot size (min/max/avg)    : 0 / 0 / 0
  delta size (min/max/avg)             : 22 / 23 / 22
  
  deltas against prev  : 2 (66.67%)
      where prev = p1  : 2     (100.00%)
      where prev = p2  : 0     ( 0.00%)
      other            : 0     ( 0.00%)
  deltas against p1    : 1 (33.33%)
  deltas against p2    : 0 ( 0.00%)
  deltas against other : 0 ( 0.00%)

Checks: debug.revlog.copy-source

  $ hg debugrename
  f not renamed
  g renamed from f:396010c721635e124a4dc26424094ece02598db5
  $ hg debugrename -r 1 f
  f not renamed

Checks: debug.repository.requirements

  $ hg debugrequires > ../listed; sort .hg/requires .hg/store/requires | diff - ../listed
