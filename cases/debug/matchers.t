  $ hg init repo; cd repo; mkdir -p d/e; for name in a.c d/b.c d/e/c.c d/e/d.h; do echo > $name; done

debugwalk --verbose shows how patterns combine, and marks the files that are named exactly.
Checks: debug.walk.matcher

  $ hg debugwalk -v d a.c 'glob:d/*/?.{c,h}' 'relglob:*.c' 'relre:(?i)^A' -I 'rootfilesin:d/e' -I 'rootfilesin:.' -X 'glob:**/*.h' -X 'relglob:x'
  * matcher:
  <differencematcher
    m1=<intersectionmatcher
      m1=<patternmatcher patterns='d(?:/|$)|a\\.c(?:/|$)|d/[^/]*/.\\.(?:c|h)$|.*\\.c$|(?i:^A)'>,
      m2=<includematcher includes="rootfilesin: ['.', 'd/e']">>,
    m2=<includematcher includes='(?:.*/)?[^/]*\\.h(?:/|$)|(?:|.*/)x(?:/|$)'>>
  f  a.c      a.c      exact
  f  d/e/c.c  d/e/c.c
  $ hg debugwalk -v 'rootfilesin:d' 'path:a.c' 'glob:d/e/c.c'
  * matcher:
  <patternmatcher patterns='d/[^/]+$|a\\.c(?:/|$)|d/e/c\\.c$'>
  f  a.c      a.c      exact
  f  d/e/c.c  d/e/c.c  exact
