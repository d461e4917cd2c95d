  $ mkdir sub

An included file is read where the directive stands, and has its own current section.
Checks: config.include.in-place

  $ printf '[s]\na=outer\nb=outer\n%%include sub/one\nc=outer\n' > rc
  $ printf '[s]\nb=inner\nc=inner\n[t]\nd=inner\n' > sub/one
  $ HGRCPATH=rc hg config s t
  s.a=outer
  s.b=inner
  s.c=outer
  t.d=inner

A relative path starts at the including file's directory.
Checks: config.include.relative

  $ printf '%%include two\n' > sub/one
  $ printf '[t]\nd=beside\n' > sub/two
  $ printf '[t]\nd=wrong\n' > two
  $ HGRCPATH=rc hg config t.d
  beside

Environment variables and the home directory are expanded in the path.
Checks: config.include.variables

  $ printf '%%include ~/$FOLDER/two\n' > rc
  $ FOLDER=sub HGRCPATH=rc hg config t.d
  beside

An included file that does not exist is passed over.
Checks: config.include.missing

  $ printf '%%include nowhere\n[s]\na=1\n' > rc
  $ HGRCPATH=rc hg config s.a
  1

An include that cannot be read, or has a bad line, is an error at that place.
Checks: config.include.errors

  $ printf '\n%%include sub\n' > rc; HGRCPATH=rc hg config
  config error at rc:2: cannot include sub (Is a directory)
  [255]
  $ echo bad > sub/one; printf '%%include sub/one\n' > rc; HGRCPATH=rc hg config
  config error at sub/one:1: bad
  [255]
