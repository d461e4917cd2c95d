A failure names its file, line and requirement. Lines that matched a pattern are context.

  $ . "$TESTDIR/setup.sh"
  $ cat > requirements.toml <<'END'
  > ["demo.count"]
  > level = "should"
  > text = "It counts to three."
  > source = "arithmetic"
  > END
  $ cat > count.t <<'END'
  > Checks: demo.count
  >   $ printf '1\n2\n4\n'
  >   \d (re)
  >   2
  >   3
  >   $ true
  > $ false
  > END
  $ hgconform run count.t --report json=out.json
  fail    count.t
  count.t:7: warning: this line is not run: it is not indented; a command starts with 2 spaces and "$ "
  count.t:2: fail [demo.count]
    $ printf '1\n2\n4\n'
    \\d (re\x29 (esc)
    2
  - 3
  + 4
  
  broken SHOULD demo.count: It counts to three.
  MUST   untested   0 passed, 0 failed, 0 not tested
  SHOULD fail       0 passed, 1 failed, 0 not tested
  MAY    untested   0 passed, 0 failed, 0 not tested
  1 case: 1 failed; 2 steps: 1 passed, 1 failed
  FAIL (target reference *, * s) (glob)
  [1]
  $ grep -E '^ "(schema|command)"' out.json
   "schema": 1,
   "command": "hgconform run count.t --report json=out.json",
  $ hgconform run count.t --level must | tail -1
  NOTHING CHECKED (target reference *, level must, * s) (glob)
  $ echo '  $ true' > plain.t
  $ hgconform run count.t plain.t --level must | tail -1; rm plain.t
  PASS (target reference *, level must, * s) (glob)
  $ hgconform list .
  demo.count (SHOULD)
    It counts to three.
    source: arithmetic
    checked by: count.t:2
  
  1 in all: 0 MUST, 1 SHOULD, 0 MAY

--interactive asks, and only a yes changes the file.

  $ echo n | hgconform run -i count.t | grep -E 'Accept|^[A-Z]+ \('
  Accept the new output of count.t? [y/N] no
  FAIL (target reference *, * s) (glob)
  $ echo y | hgconform run -i count.t > /dev/null
  $ sed -n 3,5p count.t | tr '()' '<>'
    \d <re>
    2
    4

A run that checked nothing fails.

  $ : > empty.t
  $ hgconform run empty.t
  skip    empty.t (the file is empty)
  
  MUST   untested   0 passed, 0 failed, 0 not tested
  SHOULD untested   0 passed, 0 failed, 1 not tested
  MAY    untested   0 passed, 0 failed, 0 not tested
  1 case: 1 skipped; 0 steps
  NOTHING CHECKED (target reference *, * s) (glob)
  [1]

No temporary folder stays, unless --keep asks for it.

  $ ls tmp
  $ echo '  $ touch made' > keep.t
  $ ls "$(hgconform run --keep keep.t | sed -n 's/^  kept: //p')"
  made
