A history with a merge, a copy, a removal, an empty file and a binary one goes through each format.

  $ hg init source; cd source
  $ printf '1\n2\n3\n' > a; : > empty; printf '\0\1\n' > binary; hg commit -qAm base
  $ hg copy a b; printf '0\n1\n2\n3\n' > a; rm empty; hg commit -qAm left
  $ hg update -q 0; echo other > c; hg commit -qAm right
  $ hg merge -q; hg commit -qm merge
  $ hg log -T '{node}\n' > ../nodes
  $ trip() {
  >   hg bundle -qa -t "$1" ../trip.hg --config experimental.changegroup3=yes
  >   dd if=../trip.hg bs=1 count=6 2> /dev/null | tr -d '\000'; echo
  >   rm -rf ../copy; hg init ../copy
  >   hg -R ../copy unbundle -q ../trip.hg --config experimental.changegroup3=yes
  >   hg -R ../copy verify -q && hg -R ../copy log -T '{node}\n' | cmp - ../nodes
  > }

Checks: changegroup.bundle1.uncompressed

  $ trip none-v1
  HG10UN

Checks: changegroup.bundle1.zlib

  $ trip gzip-v1
  HG10GZ

The letters BZ end the header and also start the bzip2 stream.
Checks: changegroup.bundle1.bzip2

  $ trip bzip2-v1
  HG10BZ
  $ dd if=../trip.hg bs=1 skip=6 count=1 2> /dev/null; echo
  h

Checks: changegroup.v3.round-trip

  $ trip 'gzip-v2;cg.version=03'
  HG20

In version 01 a delta applies to the revision before it in the group, even if that is no parent.
Checks: changegroup.v1.base

  $ hg bundle -q --base 0 -t none-v1 ../part.hg
  $ hg debugbundle --all ../part.hg | sed -n '4,6p' | awk '{ print substr($1, 1, 6), "against", substr($5, 1, 6) }'
  0d8660 against 171b2e
  eae8d5 against 0d8660
  31e443 against eae8d5
  $ cut -c-6 ../nodes
  31e443
  eae8d5
  0d8660
  171b2e

Checks: changegroup.branch-cache-part

  $ hg bundle -qa -t none-v2 ../plain.hg; tail -c 111 ../plain.hg | od -An -v -tx1 | tr -d ' \n' | fold -w 46; echo
  0000006300000007000000040000000064656661756c74
  0d86605e983701db683e1fc66003715462b54278171b2e
  d1224c84c3e845a96351ecc2f891b3e6c031e4439e868f
  98998c0d1245b26d92a10482b939eae8d585892fc1d55a
  b303ad0981356c9c47c6c80000000000000000
