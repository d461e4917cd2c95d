What a folder of tests written for run-tests.py relies on.

  $ . "$TESTDIR/setup.sh"
  $ mkdir mine theirs home home/.local

A file whose only command is false passes in none of the ways in which people save it.

  $ printf '\357\273\277  $ false\n' > bom.t
  $ printf '\377\376 \0 \0$\0 \0f\0a\0l\0s\0e\0\n\0' > utf16.t
  $ printf '\t$ false\n' > tab.t
  $ printf '    $ false\n' > four.t
  $ printf '$ false\n' > margin.t
  $ hgconform run -j1 --target true bom.t utf16.t tab.t four.t margin.t | grep -e '^[a-z0-9]*\.t:' -e cases:
  bom.t:1: fail
  utf16.t:1: fail
  tab.t:1: warning: this line is not run: it is indented with a tab; a command starts with 2 spaces and "$ "
  tab.t:1: error: the file has no command; one starts with 2 spaces and "$ "
  four.t:1: warning: this line is not run: it is indented by 4 spaces; a command starts with 2 spaces and "$ "
  four.t:1: error: this indented line follows no command; a command starts with 2 spaces and "$ "
  margin.t:1: warning: this line is not run: it is not indented; a command starts with 2 spaces and "$ "
  margin.t:1: error: the file has no command; one starts with 2 spaces and "$ "
  5 cases: 2 failed, 3 in error; 2 steps: 2 failed

Python tests are not run, and the run says so.

  $ echo '  $ true' > mine/test-a.t
  $ touch mine/test-b.py mine/test-c.T mine/helper.py
  $ hgconform run --target true mine | grep 'not run'
  warning: not run, because only names that end in .t are: mine/test-b.py and 1 more

An empty path, as an unset variable gives, does not mean the working directory.

  $ hgconform run --target true ""
  hgconform: a path is empty; write "." for the working directory
  [2]

The run also tells of a linked folder with transcripts, unless they are run anyway.

  $ mkdir -p tree/real outside
  $ echo '  $ true' | tee tree/real/a.t > outside/b.t
  $ ln -s real tree/alias; ln -s ../outside tree/linked
  $ hgconform run --target true tree | grep 'not run'
  warning: not run, because a link to a folder is followed only if you name it: tree/linked

$RUNTESTDIR may name Mercurial's tests folder, whose helpers and hghave are then used. Tools below
the user's home are still found, and $HGTEST_RESTOREENV brings back the user's environment.

  $ printf '#!/bin/sh\necho helped\n' > theirs/run-tests.py
  $ printf '#!/bin/sh\ntest "$1" = shiny\n' > theirs/hghave
  $ chmod +x theirs/*
  $ cat > mine/test-a.t <<'END'
  > #require shiny
  >   $ run-tests.py; basename "$RUNTESTDIR"; basename "$TESTDIR"
  >   helped
  >   theirs
  >   mine
  >   $ echo "$PYTHONUSERBASE"
  >   */home/.local (glob)
  >   $ . "$HGTEST_RESTOREENV"; echo "$EDITOR, ${HGUSER-no user}"
  >   it's mine, no user
  > END
  $ unset HGUSER PYTHONUSERBASE
  $ export DENO_DIR="${DENO_DIR:-$HOME/.cache/deno}"
  $ RUNTESTDIR=theirs HOME=$PWD/home EDITOR="it's mine" hgconform run --target true mine | tail -2
  1 case: 1 passed; 3 steps: 3 passed
  PASS (target true, * s) (glob)
