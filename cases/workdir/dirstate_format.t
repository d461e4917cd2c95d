The bytes of .hg/dirstate, which every program that shares a working directory reads.

  $ hex() { od -An -v -tx1 | tr -d ' \n'; echo; }
  $ hg init repo
  $ cd repo
  $ echo one > a

An added file is the state byte a, mode 0, size and time -1, and its name behind a 32-bit
length.
Checks: workdir.dirstate.added-entry

  $ hg add a
  $ tail -c +41 .hg/dirstate | hex
  6100000000ffffffffffffffff0000000161

The dirstate begins with the 20-byte nodes of its two parents, the second being null outside a
merge.
Checks: workdir.dirstate.parents

  $ hg commit -m first
  $ head -c 40 .hg/dirstate | hex
  91f9cc6821cbd53d6ad95c77b9c9a40ca0bf5f930000000000000000000000000000000000000000

The source of a copy follows the name after a NUL byte, and counts towards its length.
Checks: workdir.dirstate.copy-source

  $ hg copy a b
  $ hex < .hg/dirstate | grep -c 6100000000ffffffffffffffff00000003620061
  1

A removed file keeps an entry in state r with mode, size and time 0, and a forgotten new file
loses its entry.
Checks: workdir.dirstate.removed-entry

  $ hg forget a b
  $ tail -c +41 .hg/dirstate | hex
  720000000000000000000000000000000161
