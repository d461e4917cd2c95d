The target is what hg means in a case, also behind the ssh stand-in.

  $ . "$TESTDIR/setup.sh"
  $ mkdir 'my bin'
  $ cat > 'my bin/hg' <<'END'
  > #!/bin/sh
  > test "$1" = version && echo 'Demo SCM (version 2.5)' || echo "demo $*"
  > END
  $ cat > a.t <<'END'
  >   $ hg 'a  b'
  >   demo a  b
  >   $ eval "$(sed -n 's/^ssh = //p' "$HGRCPATH") user@dummy 'hg serve'"
  >   demo serve
  > END
  $ printf '#!/bin/sh\nhg "$@"\n' > wrapper
  $ chmod +x 'my bin/hg' wrapper
  $ hgconform run --target 'my bin/hg' a.t | tail -1
  PASS (target my bin/hg 2.5, * s) (glob)

A wrapper that calls hg by name gets the user's hg, not itself.

  $ PATH="$PWD/my bin:$PATH" hgconform run --target ./wrapper a.t | tail -1
  PASS (target ./wrapper 2.5, * s) (glob)

A program that does nothing, or floods, does not conform.

  $ hgconform run --target true a.t > out
  [1]
  $ tail -3 out
  warning: "true version" names no version; is it a Mercurial?
  1 case: 1 failed; 2 steps: 2 failed
  FAIL (target true, * s) (glob)
  $ printf '#!/bin/sh\nexec yes\n' > flood; chmod +x flood
  $ hgconform run --target ./flood a.t | grep '^a.t'
  a.t:1: error: the output passed the limit of 1000000 lines for a step
  a.t:3: error: not reached: the shell ended at line 1
