A clone has the history of its source, and remembers where it came from.

  $ hg init source
  $ cd source
  $ echo first > file; hg commit -qAm first
  $ echo second > file; hg commit -qm second
  $ echo hidden > file; hg commit -q --secret -m hidden
  $ cd ..

Checks: push.clone.secret

  $ hg clone -q source whole
  $ hg -R whole log -T '{desc}\n'
  second
  first

Checks: push.clone.independent

  $ hg clone -q whole linked
  $ echo third > linked/file; hg -R linked commit -qm third
  $ hg -R whole verify | tail -n 1
  checked 2 changesets with 2 changes to 1 files

Checks: push.clone.revision

  $ hg clone -r 0 source part
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 1 changes to 1 files
  new changesets e7b1cec8f996
  updating to branch default
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  $ cat part/file
  first
  $ hg -R part paths
  default = $TESTTMP/source

Checks: push.clone.occupied

  $ mkdir taken; touch taken/precious
  $ hg clone source taken
  abort: destination 'taken' is not empty
  [10]
  $ ls -A taken
  precious
  $ hg clone -r nonesuch source failed
  abort: unknown revision 'nonesuch'
  [10]
  $ test -d failed || echo gone
  gone
