File patterns, as every command that takes files reads them.

  $ hg init repo
  $ cd repo
  $ mkdir -p src/deep doc
  $ touch top.c src/a.c src/b.h src/deep/c.c doc/a.txt
  $ hg add -q
  $ cd src

A plain name is relative to the current directory and takes in a whole directory, while path:
starts at the root.
Checks: workdir.patterns.plain-name

  $ hg files deep ../top.c path:doc
  ../doc/a.txt
  deep/c.c
  ../top.c

In a glob * stays within one directory, ** crosses directories, and braces and brackets give
choices.
Checks: workdir.patterns.glob

  $ hg files 'glob:*.c'
  a.c
  $ hg files 'glob:**.c'
  a.c
  deep/c.c
  $ hg files 'glob:../{src,doc}/[!b].*'
  ../doc/a.txt
  a.c

A re: pattern matches from the start of the path from the root.
Checks: workdir.patterns.regexp

  $ hg files 're:src/.*\.h' 're:a\.c'
  b.h

rootfilesin: takes the files of one directory and not those below it.
Checks: workdir.patterns.rootfilesin

  $ hg files rootfilesin:src
  a.c
  b.h

listfile: and listfile0: read patterns from a file, one on each line or ended by NUL.
Checks: workdir.patterns.listfile

  $ printf 'a.c\nglob:*.h\n' > ../../lines
  $ printf 'deep\0' > ../../nul
  $ hg files listfile:../../lines listfile0:../../nul
  a.c
  b.h
  deep/c.c

-I narrows a selection and -X takes from it, and both read their patterns as globs.
Checks: workdir.patterns.include-exclude

  $ hg files -I '../**.c' -X deep
  a.c
  ../top.c

files exits with 1 if nothing matches.
Checks: workdir.patterns.no-match

  $ hg files 'glob:*.none'
  [1]
