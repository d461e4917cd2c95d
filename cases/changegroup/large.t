A changegroup that is larger than any block or buffer, with long runs, every byte and repeated text.

  $ hg init source; cd source
  $ awk 'BEGIN { x = 1; for (i = 0; i < 30000; i++) print x = x * 16807 % 2147483647 }' > numbers
  $ for length in 1 3 4 5 6 255 256 258 259 260 300000; do printf "%0${length}d\n" 0; done > runs
  $ for byte in $(seq 0 255); do printf "\\$(printf %o $byte)"; done > bytes
  $ yes ab | head -n 70000 > echoes; hg commit -qAm one
  $ for step in 7 11; do awk "NR % ${step}00 { print } NR % ${step}01 == 0 { print \"new\" }" numbers > n; mv n numbers; hg commit -qm $step; done
  $ cksum * > ../sums
  $ trip() {
  >   hg bundle -qa -t $1 ../$1.hg --config experimental.bundlecomplevel=1 $2
  >   hg clone -q ../$1.hg ../$1; (cd ../$1; cksum * | cmp - ../sums && grep -c new numbers)
  > }

Checks: changegroup.large.bzip2

  $ trip bzip2-v1
  69

#if zstd

Checks: changegroup.large.zstd

  $ trip zstd-v2 --config=devel.bundle.delta=p1
  69

#endif

Checks: changegroup.large.wire

  $ cd ..; hg init far; hg -R source push -q ssh://user@dummy/far --config devel.bundle.delta=full
  $ hg clone -q --stream ssh://user@dummy/far streamed; cd streamed; cksum * | cmp - ../sums
  $ cd .hg/store; find data -type f | sort > $TESTTMP/stored; sort fncache | cmp - $TESTTMP/stored
