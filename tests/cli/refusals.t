A wrong call exits with 2, before any case runs.

  $ . "$TESTDIR/setup.sh"
  $ echo '  $ touch "$TESTDIR/ran"' > a.t
  $ hgconform rn
  error: unknown command 'rn'
  (Did you mean run?)
  [2]
  $ hgconform run --jobs 0 a.t
  error: option '-j, --jobs <n>' argument '0' is invalid. Give a whole number above 0.
  [2]
  $ hgconform run a.t missing.t
  hgconform: cannot read missing.t: $ENOENT$
  [2]
  $ hgconform run tmp
  hgconform: no .t files in tmp
  [2]
  $ hgconform run a.t --report out.json
  hgconform: --report takes FORMAT=FILE, like json=out.json, not "out.json"
  [2]
  $ hgconform run a.t --report json=nowhere/out.json
  hgconform: cannot write nowhere/out.json: $ENOENT$
  [2]
  $ hgconform run a.t --report json=tmp
  hgconform: cannot write tmp: it is a directory
  [2]
  $ hgconform run a.t --report junit=./a.t
  hgconform: a report would replace ./a.t, which this command reads
  [2]
  $ hgconform drift reference reference . --report tap=a.t
  hgconform: a report would replace a.t, which this command reads
  [2]
  $ hgconform run a.t --target ./my-hg --report text=my-hg
  hgconform: a report would replace my-hg, which this command reads
  [2]
  $ dd if=/dev/null of=huge.t bs=1048576 seek=33 2> /dev/null
  $ hgconform run huge.t
  hgconform: cannot read huge.t: it is larger than the limit of 32 MiB
  [2]
  $ TMPDIR=nowhere hgconform run a.t
  hgconform: cannot make a temporary folder in nowhere: $ENOENT$
  [2]
  $ mkdir a:b; ln -s a:b link
  $ TMPDIR=link hgconform run a.t
  hgconform: cannot work in $TESTTMP/a:b/hgconform-*: a path with a colon cannot be on the PATH; set TMPDIR to another folder (glob)
  [2]
  $ rm link; rmdir a:b

A target that cannot start exits with 3.

  $ hgconform run --target no-such-hg a.t
  hgconform: cannot start no-such-hg: it is not on the PATH
  [3]
  $ hgconform run --target 'sh ./my-hg' a.t
  hgconform: cannot start sh ./my-hg: a target is one program, without arguments; put the command in a script
  [3]
  $ hgconform run --target http://127.0.0.1:$HGPORT/ a.t
  hgconform: cannot start http://$LOCALIP:$HGPORT/: it is a URL; hgconform validate judges a server
  [3]
  $ hgconform run --target "" a.t
  hgconform: cannot start the target: its name is empty
  [3]
  $ hgconform drift reference tmp a.t
  hgconform: cannot start tmp: it is a directory
  [3]
  $ hgconform run --target ./a.t a.t
  hgconform: cannot start ./a.t: it is not executable
  [3]
  $ printf '#!/bin/sh\nkill -KILL $$\n' > crashing; printf '#!/no/interpreter\n' > orphan
  $ chmod +x crashing orphan
  $ hgconform run --target ./crashing a.t
  hgconform: cannot start ./crashing: it was killed by SIGKILL
  [3]
  $ hgconform run --target ./orphan a.t
  hgconform: cannot start ./orphan: *orphan* (glob)
  [3]
  $ printf '#!/bin/sh\necho "no library" >&2; exit 1\n' > unlinked; chmod +x unlinked
  $ hgconform drift ./unlinked ./unlinked --generate 1
  hgconform: nothing to compare: "hg init a" exits with 1 on both targets: no library
  [3]
  $ test -e ran
  [1]
  $ ls tmp
