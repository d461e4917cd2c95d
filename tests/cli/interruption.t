An interrupted run stops its cases, cleans up, and still reports.

  $ . "$TESTDIR/setup.sh"
  $ cat > a.t <<'END'
  >   $ true
  >   $ kill -INT $PPID; sleep 600
  > END
  $ echo '  $ true' > b.t
  $ hgconform run -j 1 a.t b.t --report json=out.json
  skip    a.t (interrupted)
  
  2 cases: 2 skipped; 3 steps: 1 passed, 2 skipped
  INTERRUPTED (target reference *, * s) (glob)
  [130]
  $ grep '"interrupted":' out.json
   "interrupted": true,
  $ ls tmp

So does a run whose output nobody reads.

  $ echo '  $ until test -e "$TESTDIR/closed"; do sleep .05; done' > c.t
  $ echo '  $ sleep 600' > d.t
  $ hgconform run -j 1 c.t d.t | { exec <&-; touch closed; }
  hgconform: cannot write to standard output: Broken pipe
  $ ls tmp

A full disk is named.

#if devfull
  $ hgconform run b.t > /dev/full
  hgconform: cannot write to standard output: No space left on device
  [2]
  $ hgconform run b.t --report json=/dev/full > /dev/null
  hgconform: cannot write /dev/full: No space left on device
  [2]
  $ ls tmp
#endif
