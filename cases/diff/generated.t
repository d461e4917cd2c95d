The files of texts.awk are hard to align. Each line gives the checksum of the diff of some of them.

  $ hg init repo; cd repo
  $ awk -v new=0 -f "$TESTDIR/texts.awk"; hg commit -qAm before
  $ awk -v new=1 -f "$TESTDIR/texts.awk"
  $ sums() {
  >   hg diff --git "$@" | awk '/^diff/ { kind = $3; gsub(/^a.|[0-9]/, "", kind) } { print > ("../" kind) }'
  >   (cd ..; cksum $kinds)
  > }
  $ kinds='short code blanks run middle far rewritten few noisy'

Checks: diff.align.classic

  $ sums -X huge
  295721136 2447 short
  1578570417 84260 code
  163429828 621 blanks
  2489987551 472 run
  555819160 659 middle
  1695839942 350 far
  3244484548 66419 rewritten
  1905550827 6219 few
  1491256849 19020 noisy

Checks: diff.align.xdiff

  $ kinds="$kinds huge"; sums --config experimental.xdiff=yes
  4048925977 2528 short
  1276778853 79245 code
  3018514117 622 blanks
  2489987551 472 run
  2156820538 674 middle
  2848224488 350 far
  1501045298 66247 rewritten
  788604131 4761 few
  2325045204 18917 noisy
  1145138243 101646 huge
