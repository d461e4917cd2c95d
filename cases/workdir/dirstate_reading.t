A dirstate that another program wrote.

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ hg commit -qAm first
  $ head -c 40 .hg/dirstate > ../parents
  $ entries() { { cat ../parents; printf "$1"; } > .hg/dirstate; }

Entries are read in any order, with their states and copy sources.
Checks: workdir.dirstate.foreign-entries

  $ cp a z
  $ entries 'a\0\0\0\0\377\377\377\377\377\377\377\377\0\0\0\3z\0ar\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\1a'
  $ hg status -C
  A z
    a
  R a
  $ rm z

A normal entry whose time is -1 proves nothing, so the content decides whether the file changed.
Checks: workdir.dirstate.unset-time

  $ entries 'n\0\0\201\244\0\0\0\4\377\377\377\377\0\0\0\1a'
  $ echo two > a
  $ hg status -A
  M a
  $ echo one > a
  $ hg status -A
  C a

A normal entry of size -2 came from the second parent, and is modified whatever its content.
Checks: workdir.dirstate.from-second-parent

  $ entries 'n\0\0\0\0\377\377\377\376\377\377\377\377\0\0\0\1a'
  $ hg status
  M a

A dirstate that ends inside its parents is refused and left as it is.
Checks: workdir.dirstate.damaged

  $ head -c 30 ../parents > .hg/dirstate
  $ hg status > /dev/null 2>&1 || echo refused
  refused
  $ wc -c < .hg/dirstate | tr -d ' '
  30
