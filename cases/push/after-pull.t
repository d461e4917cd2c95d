What a pull says has arrived, and what to do next.

  $ hg init far; hg -R far debugbuilddag -o '+1:root +1:left <root +1:right <root @side +1 <right @default /left'
  $ printf '[phases]\npublish = no\n' > far/.hg/hgrc; hg clone -q -r 0 far near; cd near
  $ pull() { hg pull "$@" | grep -v -e ^adding -e ^searching -e ^pulling; }

Checks: push.incoming.options

  $ hg incoming -q -M -n -l 2
  3:f32fbc38bfa3
  2:4103a34fe587

Checks: push.pull.advice

  $ pull -r 1
  added 1 changesets with 1 changes to 1 files
  new changesets 2a8ed67d317e (1 drafts)
  (run 'hg update' to get a working copy)
  $ pull -r 3
  added 1 changesets with 1 changes to 1 files (+1 heads)
  new changesets f32fbc38bfa3 (1 drafts)
  (run 'hg heads' to see heads)
  $ pull -r 2
  added 1 changesets with 1 changes to 1 files (+1 heads)
  new changesets 4103a34fe587 (1 drafts)
  (run 'hg heads' to see heads, 'hg merge' to merge)

Checks: push.incoming.options

  $ touch ../stale.hg; hg incoming -q -r 2 --bundle ../stale.hg || test -e ../stale.hg || echo removed
  removed

Checks: push.pull.fewer-heads

  $ hg -R ../far phase -p 2; pull --config devel.legacy.exchange=phases; hg log -r 0: -T '{phase} '; echo
  added 1 changesets with 1 changes to 1 files (-1 heads)
  new changesets 7ab837898ab6 (1 drafts)
  2 local changesets published
  (run 'hg update' to get a working copy)
  public draft draft public draft 

Checks: push.pull.dirty

  $ hg debugstrip -q -r 4; hg update -q 1; echo mine > of
  $ hg pull -q -u --config commands.update.check=abort 2> /dev/null || cat of; hg identify -n -r tip
  mine
  4

Checks: push.head.many-unknown

  $ cd ..; hg init wide; hg -R wide debugbuilddag -o '+1:root +1 <root @web +1:w +1 <w +1 <w +1 <w +1 <w +1 <w +1 <w +1'
  $ hg clone -qU -r 3 wide narrow; hg -R wide debugstrip -q -r 3; hg -R narrow push wide
  pushing to wide
  searching for changes
  remote has heads on branch 'web' that are not known locally: 18e6d2cd7a64 419e95ebaf36 6cf51efb665e 9e86e2d7b49e and 2 others
  abort: push creates new remote head 03e232e47e9f on branch 'web'
  (pull and merge or see 'hg help push' for details about pushing new heads)
  [20]
