Graphs with many lanes. The long ones are made by a fixed formula, and compared by checksum.

  $ hg init small; hg -R small debugbuilddag '+1:a +1:b <a +1:c <a +1:d <a +1 /b <d /b <c +1 <a /d'
  $ hg init large; hg -R large debugbuilddag "+9 $(awk 'BEGIN {
  >   for (n = 0; n < 300; n++) {
  >     s = (s * 75 + 74) % 65537; first = s % 9 + 1; second = int(s / 9) % 14 + 1
  >     if (s % 31 == 0) printf "$ . "
  >     else if (second > 9 || second == first) printf "*%d ", first
  >     else printf "*%d/%d ", first, second
  >   } }')"
  $ some=$(awk 'BEGIN { for (n = 3; n < 300; n += 1 + n * n % 7 % 4) printf "%d+", n; print 300 }')
  $ tall='{rev} {graphwidth}\n{ifeq(mod(rev, 3), 0, "", "b\n")}{ifeq(mod(rev, 4), 0, "c\nd\n")}'

An edge to a distant lane is drawn across the others, and lanes close up when one ends.
Checks: templates.graph.lanes

  $ hg -R small log -G -T '{rev} {graphwidth}\n'
  o    8 5
  |\
  | | o  7 7
  | | |
  | +---o  6 9
  | | | |
  | | | | o  5 11
  | | | |/|
  +-------o  4 11
  | | | |
  | o | |  3 9
  |/ / /
  | o /  2 7
  |/ /
  | o  1 5
  |/
  o  0 3
  
  $ hg -R large log -G -T "$tall" | cksum
  479844614 11106
  $ hg -R large log -G -T "$tall" -r "$some" | cksum
  3988434368 5373

Settings choose the strokes of edges and shorten the graph; HGPLAIN draws every edge as a bar.
Checks: templates.graph.styles

  $ printf '[experimental]\ngraphshorten = yes\ngraphstyle.parent = !\ngraphstyle.grandparent = .\n' > styles
  $ HGRCPATH=styles hg -R large log -G -T "$tall" -r "$some" | cksum
  1808273128 5136
  $ HGRCPATH=styles HGPLAIN=1 hg -R small log -G -T '{rev}\n' -r 0+6+8 -r 5+null
  o    8
  |\
  +---o  6
  | |/
  +---o  5
  | |/
  o |  0
  |/
  @  -1
  

A topological order keeps each line of development together, also in a graph.
Checks: templates.graph.topological

  $ hg -R small log -G -T '{rev}\n' -r 'sort(2 + 3 + 6 + 7 + 8, topo)' | tr -dc '0-9\n' | xargs
  8 6 3 7 2
  $ hg -R large log -G -T '{rev}\n' -r "$some" --config experimental.log.topo=yes | cksum
  614947448 3828
  $ hg -R large log -r 0 -T '{revset("sort(all(), topo)")} {revset("sort(20:90, -topo, topo.firstbranch=60)")}' | cksum
  805799108 1338

subsetparents gives the nearest ancestors within a set.
Checks: templates.function.subsetparents

  $ hg -R small log -T '{rev}:{join(subsetparents(rev, revset("0 + 3 + 5:6 + 8")), ",")} '; echo
  8:0,3 7: 6:3 5:0 4: 3:0 2: 1: 0: 

shortest gives a prefix that names one changeset and is no revision number.
Checks: templates.function.shortest

  $ hg -R large log -T '{shortest(node, 1)}\n' | cksum
  121100289 1229
  $ printf '[experimental]\nrevisions.disambiguatewithin = 0:40\n' >> $HGRCPATH
  $ hg -R large log -r 0:45 -T '{shortest(node, 1)} ' | fold -s -w 80; echo
  1e 66f 01 2dc0 be c8 f6 4de f8 0d f7 4f cc 5f 4b8 4b5 55c 532 67b fd e 37b 641 
  48f 2b c1 1360 84e 575 669 d 480 c5 63d 4d2 97e 784 2dc4 b9 98f 60e 610 ec 3004 
  8ff 4e 
  $ hg -R large log -r 0:12 -T '{shortest(node, 1)}={revset(shortest(node, 1))} ' \
  >   --config experimental.revisions.prefixhexnode=yes; echo
  1e=0 66f=1 01=2 2dc0=3 be=4 c8=5 f6=6 4de=7 f8=8 0d=9 f7=10 4f=11 cc=12 
