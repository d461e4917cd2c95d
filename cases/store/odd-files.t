#require fifo symlink execbit

A working directory with what cannot be tracked, or not on every system.

  $ hg init repo; cd repo; mkdir -p sub/skipped quiet; echo 1 > tool; echo 1 > sub/kept; touch -t 200101010000 tool sub/kept
  $ hg commit -qAm first; hg status

Checks: store.walk.mode

  $ chmod +x tool; hg status
  M tool

Checks: store.walk.special

  $ mkfifo pipe sub/pipe; touch quiet/a sub/skipped/b sub/c.o c.o
  $ printf 'syntax: fuzzy\n^quiet$\nsubinclude:sub/rules\n' > .hgignore; printf 'syntax: glob\n*.o\n' > sub/rules
  $ hg status -u pipe quiet sub c.o --config ui.ignore.more=absent 2> ../said; sort ../said
  ? c.o
  ? sub/rules
  ? sub/skipped/b
  $TESTTMP/repo/.hgignore: ignoring invalid syntax 'fuzzy'
  pipe: unsupported file type (type is fifo)
  skipping unreadable pattern file '$TESTTMP/repo/absent': $ENOENT$

Checks: store.walk.rule

  $ sed 1d .hgignore > rest; mv rest .hgignore; hg debugignore sub/c.o quiet/a c.o
  sub/c.o is ignored
  (ignore rule in sub/rules, line 2: '*.o')
  quiet/a is ignored because of containing directory quiet
  (ignore rule in $TESTTMP/repo/.hgignore, line 1: '^quiet$')
  c.o is not ignored

Checks: store.walk.portable

  $ mkdir -p odd/'dir\' odd/LPT1.d; (cd odd; touch dot. 'space ' 'slash\' 'dir\/a' LPT1.d/a com0 "$(printf 'bell\7')" "it's?")
  $ hg add -q odd 2>&1 | tr '\7' '!'
  warning: filename contains 'LPT1', which is reserved on Windows: odd/LPT1.d/a
  warning: filename contains '\x07', which is invalid on Windows: 'odd/bell!'
  warning: directory name ends with '\', which is invalid on Windows: 'odd/dir\/a'
  warning: filename ends with '.', which is not allowed on Windows: odd/dot.
  warning: filename contains '?', which is reserved on Windows: 'odd/it'\''s?'
  warning: filename ends with '\', which is invalid on Windows: 'odd/slash\'
  warning: filename ends with ' ', which is not allowed on Windows: 'odd/space '

Checks: store.walk.outside

  $ cd ..; ln -s repo door; hg -R repo status door/tool; hg -R repo status tool
  M repo/tool
  abort: tool not under root '$TESTTMP/repo'
  (consider using '--cwd repo')
  [255]

Checks: store.dirstate.unknown-parent

  $ cd repo; printf lost | dd of=.hg/dirstate conv=notrunc 2> /dev/null; hg identify -ni
  warning: ignoring unknown working parent 6c6f73741056!
  000000000000+ -1+
