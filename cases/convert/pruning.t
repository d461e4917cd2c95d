The source has a changeset that changes no file, a branch that is closed after a change to an
unwanted file, and a merge of that branch.

  $ . "$TESTDIR/../messages.sh"; printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src; mkdir dir
  $ echo 0 > unwanted; hg commit -qAm unwanted; echo a > a; echo b > dir/a; hg commit -qAm base
  $ echo side > .hg/branch; hg commit -qm empty
  $ echo 1 > unwanted; hg commit -qm closed --close-branch
  $ hg update -q 1; hg merge -q 3; hg commit -qm 'merge'; hg tag -r 1 early; cd ..
  $ show() { hg log -R $1 -r 'all()' -T '{p1rev} {p2rev} {branch} {word(0, desc)}: {files} {node|short}\n'; }

A file map drops a changeset that ends up empty, but not one that closes a branch or joins two.
Checks: convert.filemap.empty

  $ printf 'exclude unwanted\nrename dir/a a\n' > map; noted convert --filemap map src dest; show dest
  -1 -1 default base: a a3c0ee565e90
  0 -1 side closed:  0cf9fd526d32
  0 1 default merge:  b273e1fe35b9
  2 -1 default Added: .hgtags eb8f0a502978
  $ hg cat --cwd dest -r tip a; head -n 1 dest/.hg/shamap | cut -c 42-
  b
  SKIP

With convert.ignoreancestorcheck a merge stays one, and without hg.usebranchnames a branch map has
no effect.
Checks: convert.filemap.redundant-merges

  $ echo 'include unwanted' > map; echo 'side default' > branches
  $ noted convert --filemap map --branchmap branches src flat --config convert.ignoreancestorcheck=yes \
  >   --config convert.hg.usebranchnames=no --config convert.skiptags=yes; show flat
  -1 -1 default unwanted: unwanted 5470f2e22dcf
  0 -1 side closed: unwanted 7895379c5a50
  0 1 default merge:  0c9c52747037

Checks: convert.hg.revset

  $ refused convert -q -r 1 src both --config convert.hg.revs=1
  refused

Checks: convert.refusals

  $ refused convert -q -d paper src other; refused convert -q -s paper src other
  refused
  refused

Checks: convert.wording

  $ messages
  % convert --filemap map src dest
  initializing destination dest repository
  scanning source...
  sorting...
  converting...
  5 unwanted
  4 base
  3 empty
  filtering out empty revision
  repository tip rolled back to revision 0 (undo convert)
  2 closed
  1 merge
  0 Added tag early for changeset e3bee7e563e9
  % convert --filemap map --branchmap branches src flat --config convert.ignoreancestorcheck=yes --config convert.hg.usebranchnames=no --config convert.skiptags=yes
  initializing destination flat repository
  scanning source...
  sorting...
  converting...
  5 unwanted
  4 base
  3 empty
  2 closed
  1 merge
  0 Added tag early for changeset e3bee7e563e9
  % convert -q -r 1 src both --config convert.hg.revs=1
  abort: hg.revs cannot be combined with hg.startrev or --rev
  exit 255
  % convert -q -d paper src other
  abort: paper: invalid destination repository type
  exit 255
  % convert -q -s paper src other
  abort: paper: invalid source repository type
  exit 255
