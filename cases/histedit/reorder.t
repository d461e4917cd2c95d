Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

A plan that picks every changeset in order changes no hash.
Checks: histedit.pick.unchanged

  $ show '{node}' > ../before; edit 1 'pick 1' 'pick 2' 'pick 3'; show '{node}' | cmp - ../before

Reordered changesets keep their changes and messages, record their source, and get the same
hashes everywhere.
Checks: histedit.pick.reorder

  $ hg bookmark -i -r 2 inner; hg bookmark -i -r 3 head
  $ edit '2 -T json' 'pick 3' 'pick 2'
  $ show '{node|short} {desc} {files} [{extras.histedit_source|short}]'
  cb9a9f314b8b a a []
  d2ae7f538514 b b []
  3a2e893d99e7 d d [055a42cdd887]
  90750137e0a8 c c [177f92b77385]

A bookmark follows its changeset, and one on the head stays on the head.
Checks: histedit.bookmarks.follow

  $ hg bookmarks -T '{bookmark} {desc}\n'
  head c
  inner c

drop takes a changeset and its change out of the history and the working directory.
Checks: histedit.drop.removes

  $ hg bookmark -i -r 2 dropped
  $ edit 2 'drop 2' 'pick 3'; show '{desc}'; ls
  a
  b
  c
  a
  b
  c

A bookmark on a dropped changeset is not lost: it moves to the closest ancestor that stays.
Checks: histedit.bookmarks.dropped

  $ hg log -r dropped -T '{desc}\n'
  b

The replaced changesets are saved in bundles from which they can be restored with their hashes.
Checks: histedit.backup.restores

  $ for f in .hg/strip-backup/*; do hg unbundle -q $f; done
  $ show '{node}' | grep -c -F -f ../before
  4

Checks: histedit.wording

  $ messages
  % histedit --commands - 1
  % histedit --commands - 2 -T json
  [saved backup bundle to $TESTTMP/repo/.hg/strip-backup/177f92b77385-2e2688f3-histedit.hg
  
   {
    "nodechanges": {"055a42cdd88768532f9cf79daa407fc8d138de9b": ["3a2e893d99e798ec8abf47705f4a7c879f420483"], "177f92b773850b59254aa5e923436f921b55483b": ["90750137e0a8a270298a4a409aafc34294e42cc4"]}
   }
  ]
  % histedit --commands - 2
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/3a2e893d99e7-87ca9396-histedit.hg
