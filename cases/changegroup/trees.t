A repository with tree manifests keeps a manifest for each directory, and only changegroup 03 has a
place for them.

  $ hg init --config experimental.treemanifest=yes orchard; cd orchard
  $ mkdir -p north/row south; echo 1 > north/row/pear; echo 1 > south/plum; echo 1 > gate
  $ hg commit -qAm plant
  $ echo 2 > north/row/pear; hg commit -qm prune
  $ hg update -q 0; echo 2 > south/plum; hg commit -qm water
  $ cd ..

Checks: changegroup.v3.directories

  $ hg -R orchard bundle -q -r 1 --base 0 -t 'none-v2;cg.version=03' prune.hg
  $ hg debugbundle --all prune.hg | grep '/$'
      north/
      north/row/
  $ hg -R orchard bundle -qa -t 'none-v2;cg.version=02' old.hg 2> /dev/null || echo refused
  refused

An empty receiver takes on the format, and later changesets bring only their own directories.
Checks: changegroup.trees.exchange

  $ hg clone -q -r 0 orchard graft --config experimental.changegroup3=yes
  $ hg -R graft debugrequires | grep tree
  treemanifest
  $ hg -R graft unbundle -q prune.hg
  $ hg -R orchard push -qf graft
  $ hg -R graft verify -q && hg --cwd graft cat -r 1 north/row/pear south/plum
  2
  1
  $ hg clone -q --stream -u 2 ssh://user@dummy/orchard streamed; cat streamed/south/plum
  2

Checks: changegroup.trees.flat-receiver

  $ hg init lawn; echo 1 > lawn/grass; hg -R lawn commit -qAm sow
  $ hg -R lawn pull -qf orchard --config experimental.changegroup3=yes > /dev/null 2>&1 || echo refused
  refused
  $ hg -R lawn log -T '{desc}\n'
  sow
