The source has a named branch, a tag, a rename, a graft and a merge. Changeset 0 is public and the
last one secret.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src
  $ echo a > a; echo b > b; hg commit -qAm base
  $ hg mv a c; hg commit -qm rename -d '100 -3600'
  $ hg tag -r 1 v1 -m tag
  $ hg update -q 0; hg branch -q side; echo more >> b; hg commit -qm edit
  $ edit=$(hg log -r 3 -T '{node}')
  $ hg update -q 2; hg graft -q 3; hg merge -q 3
  $ hg commit -q --secret -m "merge $(echo $edit | cut -c1-14), not 0123456789ab"
  $ hg phase -q --public 0; hg bookmark -r 3 mark; cd ..
  $ show() { hg log -R $1 -r "${3:-all()}" -T "$2\n"; }

With nothing to change, a conversion gives the very same changesets, phases and bookmarks.
Checks: convert.hg.identity

  $ noted convert src; form='{rev} {node} {phase} {bookmarks}'
  $ show src "$form" > expected; show src-hg "$form" | cmp - expected; wc -l < expected | tr -d ' '
  6

Without a destination, that was the source's name with "-hg". Its revision map has a line for each
revision: the id in the source, and the one in the destination.
Checks: convert.default-destination, convert.incremental.map-format

  $ awk '{ print $2, $2 }' expected | cmp - src-hg/.hg/shamap
  $ cmp src/.hg/shamap src-hg/.hg/shamap

convert.hg.saverev records the source's ids, which gives every changeset another id.
Checks: convert.hg.saved-id

  $ hg convert -q src saved --config convert.hg.saverev=yes --config convert.hg.sourcename=old
  $ show saved '{rev}|{node}|{phase}|{tags}|{desc}|{extras.source}|{join(extras, " ")}' > all
  $ echo $edit; sed -n 4p all | cut -d'|' -f2,7
  b5444403fadaf3056597d9d7897f65e40918f459
  ed3d3d117c33fdfd22be4f90fb5f0011c3c4e636|branch=side convert_revision=b5444403fadaf3056597d9d7897f65e40918f459 convert_source=old

A changeset with a new id was never published. One that was secret stays so.
Checks: convert.hg.phases

  $ cut -d'|' -f3 all | uniq
  draft
  secret

Tags, the origin of a graft and ids in descriptions follow the changesets that they name.
Checks: convert.hg.references

  $ cut -d'|' -f1,4-6 all
  0||base|
  1|v1|rename|
  2||tag|
  3||edit|
  4||edit|ed3d3d117c33fdfd22be4f90fb5f0011c3c4e636
  5|tip|merge ed3d3d117c33fd, not 0123456789ab|

--rev ends the history, and a start revision begins it with all the files of that revision.
Checks: convert.hg.rev, convert.hg.start-revision

  $ noted convert -q -r 4 src middle --config convert.hg.startrev=1
  $ show middle '{rev} {p1rev} {desc}: {files} [{file_copies}]'
  0 -1 rename: b c []
  1 0 tag: .hgtags []
  2 1 edit: b []

Checks: convert.hg.start-revision

  $ refused convert -q src nothing --config convert.hg.startrev=absent
  refused

convert.hg.revs chooses by a revset. A parent outside it is used if an earlier run converted it.
Checks: convert.hg.revset

  $ hg convert -q src middle --config 'convert.hg.revs=3 + 5'
  $ show middle '{rev} {p1rev} {p2rev} {word(0, desc)}' 3:
  3 -1 -1 edit
  4 3 2 merge

A missing file revision stops the conversion with its name, unless errors are to be ignored.
Checks: convert.damage.hg

  $ rm src/.hg/store/data/c.i
  $ hg convert -q -r 1 src damaged 2> out || grep -c 'data/c' out
  1
  $ noted convert -r 1 src damaged --config convert.hg.ignoreerrors=yes
  $ show damaged '{desc}: {files} by {user} on {branch}'
  base: a b by test on default
  rename: a by test on default
  update tags: .hgtags by convert-repo on default

Checks: convert.wording

  $ messages
  % convert src
  assuming destination src-hg
  initializing destination src-hg repository
  scanning source...
  sorting...
  converting...
  5 base
  4 rename
  3 tag
  2 edit
  1 edit
  0 merge b5444403fadaf3, not 0123456789ab
  updating bookmarks
  % convert -q -r 4 src middle --config convert.hg.startrev=1
  % convert -q src nothing --config convert.hg.startrev=absent
  abort: absent is not a valid start revision
  exit 255
  % convert -r 1 src damaged --config convert.hg.ignoreerrors=yes
  scanning source...
  sorting...
  converting...
  0 rename
  ignoring: data/c@37d9b5d994eab34eda9c16b195ace52c7b129980: no match found
  updating tags
