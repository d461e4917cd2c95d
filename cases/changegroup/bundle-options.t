What goes into a bundle file, and how it describes itself.

  $ hg init repo; cd repo; hg debugbuilddag -n '+2:fork @stable +2 <fork @default +1'
  $ hg clone -qU -r 2 . ../behind

Checks: changegroup.select.exact

  $ hg bundle --exact -r 2 -r 4 --base 0 ../out.hg
  ignoring --base because --exact was specified
  2 changesets found

Checks: changegroup.select.destination

  $ hg bundle -r stable -t gzip-v1 ../stable.hg ../behind
  searching for changes
  1 changesets found
  $ hg bundle --all ../out.hg ../behind
  abort: --all is incompatible with specifying destinations
  [10]

Checks: changegroup.select.branch

  $ hg bundle -b stable ../out.hg ../behind | grep found
  1 changesets found

Checks: changegroup.spec.of-file

  $ hg bundle -qa -t 'none-v2;stream=v2' ../out.hg; hg debugbundle --spec ../out.hg | cut -d% -f1
  none-v2;stream=v2;requirements
  $ hg debugcreatestreamclonebundle -q ../out.hg > /dev/null; hg debugbundle --spec ../out.hg | cut -d% -f1
  none-packed1;requirements

Checks: changegroup.spec.invalid

  $ hg bundle -a -t 'v2;phases' ../out.hg 2> /dev/null || echo refused
  refused

Checks: changegroup.tags-part

  $ hg update -q 4; hg tag release; hg tags > /dev/null
  $ hg bundle -qa ../all.hg; hg debugbundle -q ../all.hg | grep -c ^hgtagsfnodes
  1

Checks: changegroup.overlay.clone

  $ cd ..; hg clone -qU all.hg copy; hg -R copy log -r release -T '{rev}\n'
  4
  $ hg -R bundle:behind+stable.hg log -r tip -T '{rev} {branch}\n'
  3 stable

Checks: changegroup.overlay.parent

  $ cd behind; hg -R ../stable.hg update -q tip
  setting parent to node 2aae6c4f71c10758834e7a401689771ac5c6e7c8 that only exists in the bundle
