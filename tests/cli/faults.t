A breakdown ends in a message, and leaves no process, no temporary folder and no damaged file.
The case starts a process in the background, and `leftovers` lists whatever survived a run.

  $ . "$TESTDIR/setup.sh"
  $ cat > case <<'END'
  >   $ sleep 600 &
  >   $ hg status
  >   clean
  > END
  $ cp case a.t; cp case b.t
  $ survivors() { env -i grep -ls "$TESTTMP/tmp/hgconform-" /proc/[0-9]*/environ | grep .; }
  $ leftovers() {
  >   for attempt in $(seq 100); do test -z "$(survivors)" && break; sleep .1; done
  >   survivors; ls -A tmp; ls -A | grep '^\.'; cmp case a.t
  > }
  $ HGTMP=$TMPDIR/hgconform-control sh -c 'touch started; exec sleep 600' &
  $ until test -e started && survivors > /dev/null; do sleep .05; done; survivors | wc -l; kill $!
  1
  $ target() {
  >   printf '#!/bin/sh\ntest "$1" = version && exec echo "Demo (version 1.0)"\n%s\n' "$1" > demo
  >   chmod +x demo
  > }
  $ told() { grep -E '^(hgconform|a\.t|exit)'; }

A target that crashes, disappears or floods is not recorded by --update.

  $ update() { hgconform run --target ./demo --update a.t "$@" 2>&1; echo "exit $?"; }
  $ target 'ulimit -c 0; kill -SEGV $$'
  $ update | told; leftovers
  a.t: warning: not updated: a program crashed at line 2; if that is meant, write its output by hand
  a.t:2: fail
  exit 1
  $ target 'rm "$0"; hg status'
  $ update | told; leftovers
  a.t: warning: not updated: the target could not be started at line 2; * (glob)
  a.t:2: fail
  exit 1
  $ target 'exec yes'
  $ update | told; leftovers
  a.t:2: error: the output passed the limit of 1000000 lines for a step
  exit 1

A disk that takes no more, here by a limit on the size of files, leaves the case and the last
report as they were.

  $ target 'seq 20000'
  $ echo earlier > result.json
  $ (trap '' XFSZ; ulimit -f 64; update --report json=result.json) | told; leftovers
  a.t: warning: not updated: cannot write $TESTTMP/a.t: File too large
  a.t:2: fail
  hgconform: cannot write result.json: File too large
  exit 2
  $ cat result.json
  earlier
  $ (trap '' XFSZ; ulimit -f 0; update) | told; leftovers
  hgconform: cannot work in $TESTTMP/tmp/hgconform-*: File too large (glob)
  exit 2

When the output is full or closed, the run stops. The first has the reference's warm workers.

  $ hgconform run -j1 a.t b.t > /dev/full
  hgconform: cannot write to standard output: No space left on device
  [2]
  $ leftovers
  $ mkfifo pipe; : < pipe & exec 3> pipe; wait $!
  $ hgconform run -j1 --target ./demo a.t b.t >&3
  hgconform: cannot write to standard output: Broken pipe
  [2]
  $ leftovers

The reference says so too, and undoes what it began.

  $ hg init repo; cd repo; head -c 200000 /dev/urandom > big; hg add big
  $ hg status > /dev/full
  abort: No space left on device
  [255]
  $ (trap '' XFSZ; ulimit -f 64; hg commit -m big; echo "exit $?") 2>&1 | cat
  transaction abort!
  rollback completed
  abort: File too large: '$TESTTMP/repo/.hg/store/data/big.?' (glob)
  exit 255
  $ hg status; hg verify -q; hg commit -m big; hg log -T '{rev}\n'
  A big
  0
