The cram dialect has cram's variables and settings, and none of Mercurial's syntax.

  $ . "$TESTDIR/setup.sh"
  $ printf '[cram]\nindent = 4\nshell-opts = -u\nverbose = true\n' > .cramrc
  $ cat > a.t <<'END'
  > #if is prose here
  >     $ echo "$TESTFILE $TESTSHELL $TMPDIR/x"; test "$PWD" = "$CRAMTMP/a.t"
  >     a.t /bin/sh $TMPDIR/x
  >     $ echo $-
  >     *u* (glob)
  >     $ printf '>>> a (?)\n\t\n'
  >     >>> a (?)
  >     \t (esc)
  >     $ test "$(command -v hg)" = "$OUTER_HG"
  > END
  $ OUTER_HG=$(command -v hg) hgconform run --dialect cram a.t
  pass    a.t
  
  1 case: 1 passed; 4 steps: 4 passed
  PASS (* s) (glob)

$CRAM wins over the file, and a flag over both.

  $ printf '  $ echo $TZ\n  mine\n' > b.t
  $ TZ=mine CRAM='--indent=3 -E' hgconform run --dialect cram --indent 2 b.t | tail -1
  PASS (* s) (glob)
  $ printf '[cram]\nindent = wide\n' > .cramrc
  $ hgconform run --dialect cram a.t
  hgconform: .cramrc:2: indent is "wide", not a number from 1 to 99
  [2]
