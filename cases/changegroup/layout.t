The bytes of a changegroup, for one changeset with one file. `chunks` prints the length of each
chunk from an offset on; a length counts its own four bytes, and zero ends a list.

  $ hg init repo; cd repo
  $ printf 'x' > f; hg commit -qAm one -u u -d '0 0'
  $ hex() { od -An -v -tx1 -j $2 -N $3 $1 | tr -d ' \n'; }
  $ chunks() {
  >   at=$2 left=$3
  >   while [ $left -gt 0 ]; do
  >     size=$((0x`hex $1 $at 4`)); printf '%s ' $size
  >     at=$((at + (size > 0 ? size : 4))) left=$((left - 1))
  >   done; echo end
  > }

Changesets, manifests, then for each file its name and its revisions.
Checks: changegroup.v1.sections

  $ hg bundle -va -t none-v1 ../v1.hg > ../sizes
  $ chunks ../v1.hg 6 8
  149 0 139 0 5 97 0 0 end
  $ wc -c < ../v1.hg | tr -d ' '
  412

The file's chunk: node, two parents, its changeset, then a delta of one hunk.
Checks: changegroup.v1.header

  $ tail -c 105 ../v1.hg > tail; for at in 4 24 44 64; do hex tail $at 20; echo; done; hex tail 84 13; echo
  d00600e0b09ff8a1909934023a08399f084bc6bc
  0000000000000000000000000000000000000000
  0000000000000000000000000000000000000000
  4f919f128c1dc70dedda7082b23aba5856cc1063
  00000000000000000000000178

Version 02 names the delta's base, before the changeset.
Checks: changegroup.v2.header

  $ payload() { echo $((8 + 4 + 0x`hex $1 8 4` + 4)); }
  $ hg bundle -qa -t none-v2 ../v2.hg
  $ chunks ../v2.hg `payload ../v2.hg` 8
  169 0 159 0 5 117 0 0 end
  $ hex ../v2.hg $((`payload ../v2.hg` + 64)) 40; echo
  00000000000000000000000000000000000000004f919f128c1dc70dedda7082b23aba5856cc1063

Version 03 adds two bytes of flags, and a list of directories after the manifests.
Checks: changegroup.v3.layout

  $ hg bundle -qa -t 'none-v2;cg.version=03' ../v3.hg --config experimental.changegroup3=yes
  $ chunks ../v3.hg `payload ../v3.hg` 9
  171 0 161 0 0 5 119 0 0 end

Checks: changegroup.sizes

  $ cat ../sizes
  1 changesets found
  uncompressed size of bundle content:
       153 (changelog)
       143 (manifests)
       106  f
