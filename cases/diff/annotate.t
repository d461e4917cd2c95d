Who brought in each line.

  $ hg init repo
  $ cd repo
  $ printf '%s\n' a b c > f
  $ hg commit -qAm base -u 'first <first@example.org>'
  $ printf '%s\n' top a b c > f
  $ hg commit -qm top -u second -d '86400 0'
  $ hg update -q 0
  $ printf '%s\n' a b c bottom > f
  $ hg commit -qm bottom
  $ hg merge -q
  $ hg commit -qm merge

Checks: diff.annotate.origin

  $ hg annotate f
  1: top
  0: a
  0: b
  0: c
  2: bottom

Checks: diff.annotate.columns

  $ hg annotate -q --user --changeset --date --file --line-number f
  second afbfb7f4d9f0 1970-01-02 f:1: top
   first 782a1e8e21d6 1970-01-01 f:1: a
   first 782a1e8e21d6 1970-01-01 f:2: b
   first 782a1e8e21d6 1970-01-01 f:3: c
    test 6b3204f01b03 1970-01-01 f:4: bottom

Checks: diff.annotate.follow

  $ hg rename f g
  $ echo last >> g
  $ hg commit -qm renamed
  $ hg annotate --number --file g
  1 f: top
  0 f: a
  0 f: b
  0 f: c
  2 f: bottom
  4 g: last
  $ hg annotate --no-follow g
  4: top
  4: a
  4: b
  4: c
  4: bottom
  4: last

Revision 5 makes the same edit as revision 1, so both share one file revision.
Checks: diff.annotate.own-history

  $ hg update -q 0
  $ printf '%s\n' top a b c > f
  $ hg commit -qm 'top again'
  $ echo d >> f
  $ hg commit -qm longer
  $ hg annotate f
  5: top
  0: a
  0: b
  0: c
  6: d
