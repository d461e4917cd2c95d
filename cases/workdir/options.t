#require execbit symlink

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; mkdir -p dir/deep mixed skipped
  $ echo a > dir/a; echo run > run; chmod +x run; ln -s run link; echo '^skipped$' > .hgignore; touch mixed/a
  $ touch -t 200102030405 dir/a; touch -h -t 200001010000 run link; hg commit -qAm first; hg copy run mixed/b
  $ touch dir/deep/x mixed/c skipped/d; cd dir

Settings make status terse, relative to the current directory, and name the sources of copies.
Checks: workdir.status.settings

  $ hg status -aciu --config commands.status.terse=ciu --config commands.status.relative=yes --config ui.statuscopies=yes
  A ../mixed/b
    ../run
  ? deep/
  ? ../mixed/c
  I ../skipped/
  C ../.hgignore
  C a
  C ../link
  C ../mixed/a
  C ../run
  $ hg status -Aq -T '{status} {path} {source}.\n' ../mixed ../skipped
  A mixed/b run.
  C mixed/a .
  $ hg status --terse z 2> /dev/null; hg status --terse u --rev 0 2> /dev/null || echo refused
  refused

files, locate and cat give sizes and flags to a template, end names with NUL, and exit with 1 if
nothing matches.
Checks: workdir.list.details

  $ hg files -T '{path} {size}\n' ../run; hg files -0 -r 0 .. | tr '\0' ' '; hg locate -0 | tr '\0' ' '; echo .
  run 4
  ../.hgignore a ../link ../mixed/a ../run .hgignore dir/a link mixed/a mixed/b run .
  $ hg locate nothing
  [1]
  $ hg cat -o - -T json a
  [
   {
    "data": "a\n",
    "path": "dir/a"
   }
  ]
  $ hg manifest --debug -r 'wdir()' | grep mixed/b; hg manifest -T '{type}{path} ' 0; echo .
  3030303030303030303030303030306164646564 755 * mixed/b
  .hgignore dir/a @link mixed/a *run .

debugdirstate shows each entry's state, mode, size and time, and the copies.
Checks: workdir.dirstate.listing

  $ hg debugdirstate --datesort | grep -e run -e dir/a; hg debugdirstate --nodates | grep -e link -e dir/a | cut -c 1-16,37-
  n 755          4 2000-01-01 00:00:00 run
  n 644          2 2001-02-03 04:05:00 dir/a
  copy: run -> mixed/b
  n 644          2 dir/a
  n lnk          3 link

Checks: workdir.list.ignored

  $ hg debugignore ../skipped/d ..
  ../skipped/d is ignored because of containing directory skipped
  (ignore rule in $TESTTMP/repo/.hgignore, line 1: '^skipped$')
  ../ is not ignored
