Four changesets each add a file.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for n in a b c d; do echo $n > $n; hg commit -qAm $n; done
  $ edit() { first=$1; shift; printf '%s\n' "$@" > ../plan; hg histedit -q --commands ../plan $first; }
  $ show() { hg log -r 'all()' -T "$1\n"; }

A plan that picks every changeset in order changes no hash.
Checks: histedit.pick.unchanged

  $ show '{node}' > ../before; edit 1 'pick 1' 'pick 2' 'pick 3'; show '{node}' | cmp - ../before

Reordered changesets keep their changes and messages, record their source, and get the same
hashes everywhere.
Checks: histedit.pick.reorder

  $ hg bookmark -i -r 2 inner; hg bookmark -i -r 3 head
  $ edit 2 'pick 3' 'pick 2'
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
