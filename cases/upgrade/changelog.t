Mercurial before 4.0 stored changesets as deltas. Here the second of two is rewritten as a delta
that replaces all of the first: its entry gets the new length and the base 0.

  $ printf '[format]\nrevlog-compression = none\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ hg debugbuilddag +2
  $ index=.hg/store/00changelog.i; cp $index ../whole
  $ part() { dd if=../whole bs=1 skip=$1 count=$2 2> /dev/null; }
  $ number() { printf "\\0\\0\\0\\$(printf %o $1)"; }
  $ size=$(od -An -tu1 -j15 -N1 $index); second=$((64 + 1 + size))
  $ {
  >   part 0 $((second + 8)); number $((12 + size)); number $size; number 0
  >   part $((second + 20)) 44; number 0; number $size; number $size; part $((second + 65)) $size
  > } > $index

Checks: upgrade.format.changelog-deltas

  $ hg debugformat | grep plain-cl-delta
  plain-cl-delta:      no

Checks: upgrade.run.changelog-deltas

  $ hg debugupgraderepo --run -q > /dev/null
  $ hg debugdeltachain -c -T '{rev} {chainlen}\n'
  0 1
  1 1
  $ hg log -T '{desc}\n'
  r1
  r0
