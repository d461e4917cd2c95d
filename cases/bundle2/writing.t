The bytes that a writer produces.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ dump() { od -An -v -tx1 "$1" | tr -d ' \n'; echo; }

Stream parameters are quoted, and keep their order; one without a value has no equals sign.
Checks: bundle2.stream-param.quote

  $ printf 'stream z y=1=2%%\nstream alone\n' | hg debugwritebundle2 out.hg
  $ tr -d '\000-\037' < out.hg; echo
  HG20z%20y=1%3D2%25 alone

A writer refuses a name that a reader would.
Checks: bundle2.stream-param.write-name

  $ echo 'stream 1st' | hg debugwritebundle2 out.hg 2> /dev/null || echo refused
  refused

A part: the header's size; the type with its size; the id; the counts of mandatory and advisory
parameters; the size of each key and value; the keys and values; then chunks, of which the last is
empty. Mandatory parameters come first.
Checks: bundle2.part.layout, bundle2.part.parameter-order

  $ hg debugwritebundle2 out.hg <<'EOF'
  > part ab
  >   advisory x=
  >   mandatory k=vv
  >   text hi
  > EOF
  $ dump out.hg
  484732300000000000000011026162000000000101010201006b7676780000000268690000000000000000

Ids count from zero, and the type of a mandatory part is in capitals.
Checks: bundle2.part.ids, bundle2.part.write-case

  $ printf 'part a\npart bB\npart a\n' | hg debugwritebundle2 out.hg
  $ dump out.hg
  48473230000000000000000801610000000000000000000000000009024242000000010000000000000000000801610000000200000000000000000000

A type has letters, digits and the signs _ : - only.
Checks: bundle2.part.type-characters

  $ echo 'part a.b' | hg debugwritebundle2 out.hg 2> /dev/null || echo refused
  refused

A key is used once.
Checks: bundle2.part.unique-keys

  $ printf 'part a\nmandatory k=1\nadvisory k=2\n' | hg debugwritebundle2 out.hg 2> /dev/null || echo refused
  refused

A writer whose payload fails says so in the stream, with an interrupting error:abort part.
Checks: bundle2.interrupt.on-failure

  $ printf 'part a\nfail disk on fire\n' | hg debugwritebundle2 out.hg
  abort: disk on fire
  [255]
  $ hg debugreadbundle2 out.hg
  part a #0
  abort: unexpected error: disk on fire
  [255]
