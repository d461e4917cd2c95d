Each kind of damage is made in a copy of this repository, and verify has to find it.

  $ hg init sound --config format.revlog-compression=none; cd sound
  $ echo one > a; hg commit -qAm one; cp -R .hg/store ../early
  $ hg copy a b; echo two >> a; hg commit -qm two; cd ..
  $ verify() {
  >   rm -rf repo; cp -R sound repo; (cd repo/.hg/store; eval "$1")
  >   hg -R repo verify -q > said 2>&1; echo "exit $?"
  >   grep -o -E "$2" said | sort -u >> found
  > }
  $ put() { printf "$3" | dd of=$1 bs=1 seek=$2 conv=notrunc 2> /dev/null; }

Checks: store.verify.link

  $ verify 'put data/b.i 23 "\7"' 'points to [a-z]* changeset [0-9]+'
  exit 1

Checks: store.verify.size

  $ verify 'put data/a.i 15 "\11"' 'unpacked size.*'
  exit 1

Checks: store.verify.manifest

  $ verify 'cp $TESTTMP/early/00manifest.i .' 'unknown revision|not in manifests?'
  exit 1
  $ verify 'rm 00manifest.i' 'empty or missing manifest'
  exit 1

Checks: store.verify.changelog

  $ verify 'cp $TESTTMP/early/00changelog.i .' 'not in changesets?'
  exit 1

Checks: store.verify.copy-source

  $ verify 'rm data/a.i' 'missing copy source'
  exit 1

Checks: store.verify.orphan

  $ verify 'cp data/a.i data/c.i; echo data/c.i >> fncache' 'orphan.*'
  exit 0

Checks: store.fncache.rebuild

  $ printf 'data/a.i\n\ndata/gone' > repo/.hg/store/fncache
  $ hg -R repo debugrebuildfncache > /dev/null 2>&1; sort repo/.hg/store/fncache
  data/a.i
  data/b.i

Checks: store.verify.findings

  $ cat found
  points to nonexistent changeset 7
  unpacked size is 4, 9 expected
  not in manifest
  not in manifests
  unknown revision
  empty or missing manifest
  not in changeset
  not in changesets
  missing copy source
  orphan data file 'data/c.i'
