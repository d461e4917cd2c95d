What goes into a bundle. Two branches make the same change to a file, so that its revision is
linked to the first of them only.

  $ hg init source; cd source
  $ echo base > a; echo still > z; hg commit -qAm base
  $ echo same > a; hg commit -qm first
  $ hg update -q 0; echo same > a; hg commit -qm second
  $ hg init ../copy

Checks: changegroup.select.base

  $ hg bundle -q --base 0 -r 2 ../second.hg
  $ hg debugbundle --all ../second.hg | awk 'NF == 1 { name = $1 } NF == 6 && name { print name, substr($4, 1, 12) }'
  changelog 68b4f044da95
  manifest 68b4f044da95
  a 68b4f044da95

Checks: changegroup.apply.unknown-parent

  $ hg -R ../copy unbundle ../second.hg > /dev/null 2>&1 || echo refused
  refused

Checks: changegroup.select.shared-revision

  $ hg bundle -qa -r 2 ../branch.hg
  $ hg -R ../copy unbundle -q ../branch.hg
  $ hg -R ../copy verify -q
  $ hg -R ../copy cat -r tip ../copy/a
  same

Checks: changegroup.select.nothing

  $ hg bundle --base 1 --base 2 ../nothing.hg
  no changes found
  [1]
  $ test -f ../nothing.hg
  [1]

Checks: changegroup.apply.duplicates

  $ hg bundle -qa ../all.hg
  $ hg -R ../copy unbundle ../all.hg > ../said
  $ hg -R ../copy log -T '{rev} {desc}\n'
  2 first
  1 second
  0 base

Checks: changegroup.apply.summary

  $ cat ../said
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 0 changes to 2 files (+1 heads)
  new changesets 5abbec48fed8 (1 drafts)
  (run 'hg heads' to see heads, 'hg merge' to merge)

A bundle can be read as if it had been applied.
Checks: changegroup.overlay.read

  $ hg init ../empty; cd ../empty
  $ hg -R ../all.hg log -T '{rev} {desc} {phase}\n'
  2 second draft
  1 first draft
  0 base draft
  $ find .hg/store -name '*.i'

Checks: changegroup.overlay.pull

  $ hg pull -q -r 1 ../all.hg
  $ hg log -T '{rev} {desc}\n'
  1 first
  0 base
