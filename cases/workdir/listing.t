#require execbit

  $ hg init repo; cd repo; mkdir -p src/deep build
  $ echo 1 > src/a.c; echo 22 > src/deep/b.c; echo 333 > run; chmod +x run; echo o > build/a.o
  $ printf 'include:src/rules\n' > .hgignore; printf 'syntax: glob\nbuild\n' > src/rules
  $ hg commit -qAm first; hg rename -q run start; hg commit -qm second

locate, files, manifest and cat name the tracked files of a revision in several forms.
Checks: workdir.list.names

  $ hg locate -r 0 '*.c' run; (cd src; hg locate -f b.c)
  run
  src/a.c
  src/deep/b.c
  $TESTTMP/repo/src/deep/b.c
  $ hg files -v; hg manifest --all
          18   .hgignore
           2   src/a.c
           3   src/deep/b.c
          19   src/rules
           4 x start
  .hgignore
  run
  src/a.c
  src/deep/b.c
  src/rules
  start
  $ hg cat -r 0 -o '../out/%d/%s-%R' run src/a.c; (cd ../out; find . -type f | sort)
  ./run-0
  ./src/a.c-0
  $ hg cat -T '{path}={data}' start
  start=333

debugignore names the rule that ignores a file, and debugwalk the files that patterns reach.
Checks: workdir.list.ignored

  $ hg debugignore build/a.o start
  build/a.o is ignored
  (ignore rule in $TESTTMP/repo/.hgignore, line 1: ':src/rules')
  start is not ignored
  $ (cd src; hg debugwalk a.c deep)
  f  src/a.c       a.c       exact
  f  src/deep/b.c  deep/b.c

status compares any two revisions, the working directory among them, in either order.
Checks: workdir.status.sides

  $ echo 4 >> start
  $ hg status --rev 'wdir()' --rev 0; hg status --rev 0 --rev 1 -c
  A run
  R start
  C .hgignore
  C src/a.c
  C src/deep/b.c
  C src/rules
  $ hg status --rev 0 run nothing
  nothing: $ENOENT$
  R run

The dirstate can be shown, checked against its parents, and rebuilt.
Checks: workdir.dirstate.repair

  $ hg debugsetparents 0; hg debugcheckstate
  start in state n, but not in manifest1
  abort: .hg/dirstate inconsistent with current parent's manifest
  [255]
  $ hg debugrebuilddirstate --minimal; hg debugdirstate --no-dates | cut -c 1,38-
  n.hgignore
  nrun
  nsrc/a.c
  nsrc/deep/b.c
  nsrc/rules
  $ hg debugrebuilddirstate -r 1; hg status
  M start

forget --interactive asks about each file.
Checks: workdir.forget.interactive

  $ printf 'n\ny\ns\n' | hg forget -i src start --config ui.interactive=yes
  forget src/a.c [Ynsa?] n
  forget src/deep/b.c [Ynsa?] y
  forget src/rules [Ynsa?] s
  removing src/deep/b.c
  $ hg status -r
  R src/deep/b.c

purge deletes nothing unless its question is answered with yes.
Checks: workdir.purge.confirm

  $ echo n | hg purge --all --confirm --config ui.interactive=yes
  permanently delete 1 ignored files? (yN) n
  abort: removal cancelled
  [250]
  $ ls build
  a.o

With ui.origbackuppath, backups go below that path, replacing whatever is in their way.
Checks: workdir.revert.backup-path

  $ echo edit >> src/a.c; echo obstacle > .hg/saved
  $ hg revert -v src/a.c --config ui.origbackuppath=.hg/saved; cat .hg/saved/src/a.c
  creating directory: $TESTTMP/repo/.hg/saved/src
  removing conflicting file: $TESTTMP/repo/.hg/saved
  saving current version of src/a.c as .hg/saved/src/a.c
  reverting src/a.c
  1
  edit

The encode and decode sections filter content on its way in and out.
Checks: workdir.filters

  $ printf '[encode]\n*.up = tr a-z A-Z\n[decode]\n*.up = tempfile: tr A-Z a-z < INFILE > OUTFILE\n' > .hg/hgrc
  $ echo Mixed > word.up; hg commit -qAm third word.up
  $ hg cat word.up; hg cat --decode word.up
  MIXED
  mixed
