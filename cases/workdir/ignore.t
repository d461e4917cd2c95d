Ignore files decide which untracked files status and add pass over.

  $ hg init repo
  $ cd repo
  $ mkdir -p src/build build
  $ touch a.o a.c 'x#y' src/b.o src/b.c src/build/c build/d
  $ ignored() { hg status -in | tr '\n' ' ' | sed 's/ $//'; echo; }

A line of .hgignore is by default a regular expression that may match anywhere in the path.
Checks: workdir.ignore.regexp

  $ printf '%s\n' '\.o$' '^build' > .hgignore
  $ ignored
  a.o build/d src/b.o

After syntax: glob a line matches at any depth, and an ignored directory hides all that is below
it.
Checks: workdir.ignore.glob

  $ printf '%s\n' 'syntax: glob' 'build' '?.c' > .hgignore
  $ ignored
  a.c build/d src/b.c src/build/c

A rootglob matches from the root only, and a prefix sets the syntax of one line.
Checks: workdir.ignore.rootglob

  $ printf '%s\n' 'rootglob:*.o' 'glob:*.c' > .hgignore
  $ ignored
  a.c a.o src/b.c

A # starts a comment unless a backslash stands before it.
Checks: workdir.ignore.comments

  $ printf '%s\n' '# a.c' 'x\#y' '^a.o   # objects' > .hgignore
  $ ignored
  a.o x#y

include: reads more rules, and subinclude: applies a file of rules below its own directory only.
Checks: workdir.ignore.includes

  $ printf '%s\n' 'include:more' 'subinclude:src/rules' > .hgignore
  $ echo 'glob:d' > more
  $ echo 'glob:*.o' > src/rules
  $ ignored
  build/d src/b.o

ui.ignore and ui.ignore.NAME name further ignore files.
Checks: workdir.ignore.configured

  $ rm .hgignore
  $ hg status -in --config ui.ignore=more --config ui.ignore.second=src/rules
  a.o
  build/d
  src/b.o

An ignored file is added only by its exact name, and once tracked it is no longer ignored.
Checks: workdir.ignore.named-files

  $ echo 'glob:*.o' > .hgignore
  $ hg add -q src a.o
  $ hg status -ai 'glob:**.o'
  A a.o
  I src/b.o

An invalid pattern is an error that names its file.
Checks: workdir.ignore.invalid

  $ echo '(' > .hgignore
  $ hg status
  abort: $TESTTMP/repo/.hgignore: invalid pattern (relre): (
  [255]
