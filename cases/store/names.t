  $ hg init repo; cd repo; echo 1 > f; hg commit -qAm one

.hg/bookmarks has a line with the node and the name for each bookmark, and .hg/bookmarks.current the
active name.
Checks: store.bookmark.file

  $ hg bookmark 'the mark' still
  $ cat .hg/bookmarks .hg/bookmarks.current; echo
  2200fe503543174cefcfcbb5d3592559cdd11836 still
  2200fe503543174cefcfcbb5d3592559cdd11836 the mark
  the mark

A commit moves the active bookmark and no other.
Checks: store.bookmark.follows

  $ echo 2 > f; hg commit -m two; hg bookmarks
     still                     0:2200fe503543
   * the mark                  1:7d372e248512

A bookmark does not move backwards without force.
Checks: store.bookmark.backward

  $ hg bookmark -r 0 'the mark'
  abort: bookmark 'the mark' already exists (use -f to force)
  [255]

A tag is a committed line of .hgtags with the node and the name.
Checks: store.tag.file

  $ hg tag -r 0 v1; hg cat .hgtags
  2200fe503543174cefcfcbb5d3592559cdd11836 v1

Moving or removing a tag records its old node first; the null node removes it.
Checks: store.tag.move

  $ hg tag --remove v1; cat .hgtags; hg tags -q
  2200fe503543174cefcfcbb5d3592559cdd11836 v1
  2200fe503543174cefcfcbb5d3592559cdd11836 v1
  0000000000000000000000000000000000000000 v1
  tip

A local tag is kept in .hg/localtags and makes no changeset.
Checks: store.tag.local

  $ hg tag --local -r 1 still; cat .hg/localtags; hg tags -v
  7d372e24851285bbcc790c137b90dbf30de85c37 still
  tip                                3:249caca9adda
  still                              1:7d372e248512 local

A name means a bookmark before it means a tag.
Checks: store.name.precedence

  $ hg log -r still -T '{rev}\n'
  0

Reserved names and integers are refused as labels.
Checks: store.name.reserved

  $ hg tag tip
  abort: the name 'tip' is reserved
  [10]
  $ hg bookmark 12
  abort: cannot use an integer as a name
  [10]

A newer head does not bring back a tag that another head has removed.
Checks: store.tag.superseded

  $ hg update -q 2; echo 3 > f; hg commit -qm fork; hg tags -q
  tip
  still

A changeset is no head of its branch once the branch continues below it, even by way of another
branch.
Checks: store.branch.heads

  $ cd ..; hg init detour; hg -R detour debugbuilddag '. @side . @default .'
  $ hg -R detour log -r 'head()' -T '{rev} {branch}\n'
  1 side
  2 default
