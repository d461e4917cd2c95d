#require git

Three lines leave the root. One is merged alone, and then two at once.

  $ . "$TESTDIR/git-setup.sh"; start src
  $ printf '1\n2\n3\n4\n5\n' > shared; save root
  $ for name in ant bee cat; do git checkout -q -b $name trunk; echo $name > $name; save $name; done
  $ git checkout -q ant; echo 6 >> shared; save ant-2; git tag light
  $ git checkout -q trunk; printf '0\n1\n2\n3\n4\n5\n' > shared; save trunk
  $ git merge -q --no-commit ant > /dev/null 2>&1; save pair
  $ git merge -q --no-commit bee cat > /dev/null 2>&1; save octopus; git tag -a -m note heavy bee
  $ cd ..; hg convert -q --datesort src dest
  $ show dest '{rev} {p1rev},{p2rev}|{desc}|{files}|{tags}|{bookmarks}|{node}' > all

With --datesort the commits come oldest first.
Checks: convert.order.date

  $ head -6 all | cut -d'|' -f1,2
  0 -1,-1|root
  1 0,-1|ant
  2 0,-1|bee
  3 0,-1|cat
  4 1,-1|ant-2
  5 0,-1|trunk

A merge keeps its parents in their order, and gets the merged content.
Checks: convert.git.merge

  $ sed -n 7p all | cut -d'|' -f1-3,6; hg cat --cwd dest -r 6 shared | tr -d '\n'; echo
  6 5,4|pair|shared|a21c8513f3b675f8b5a0e0bbd7b7b9240df207fc
  0123456

A merge of three becomes two merges.
Checks: convert.git.octopus

  $ sed -n 8,9p all | cut -d'|' -f1-3,6
  7 6,2|octopus|cat|d9b5dd0f1a59ef075921855772386605abe83244
  8 7,3|(octopus merge fixup)||1f76bbc935f223296455541ceeca44331fdda06d

Tags of both kinds are written to .hgtags, in one changeset on top.
Checks: convert.git.tags

  $ grep -e light -e heavy -e hgtags all | cut -d'|' -f1-4
  2 0,-1|bee|bee|heavy
  4 1,-1|ant-2|shared|light
  9 8,-1|update tags|.hgtags|tip

Branches become bookmarks.
Checks: convert.git.bookmarks

  $ cut -d'|' -f2,5 all | grep '|.'
  bee|bee
  cat|cat
  ant-2|ant
  update tags|trunk

By default a line of history is finished before the next one starts. In a clone, the branches of
the origin get a prefix; convert.skiptags leaves the tags out.
Checks: convert.order.branch, convert.git.remote-prefix, convert.skip-tags

  $ git clone -q src clone
  $ hg convert -q clone cloned --config convert.git.remoteprefix=far --config convert.skiptags=yes
  $ show cloned '{desc}:{bookmarks}'
  root:
  bee:far/bee
  ant:
  ant-2:far/ant
  cat:far/cat
  trunk:
  pair:
  octopus:
  (octopus merge fixup):far/trunk trunk

--rev takes git's names, and converts only their ancestors.
Checks: convert.git.rev

  $ hg convert -q -r cat -r ant~1 clone/../src/.git partial; show partial '{desc}:{bookmarks}'
  root:
  ant:
  cat:cat

The next run adds only what is new, on top of the changeset with the tags.
Checks: convert.incremental.after-tags

  $ cd src; echo more > more; save later; cd ..
  $ hg convert -q src dest; hg log -R dest -r '9:' -T '{rev} {p1rev} {desc}:{bookmarks}\n'
  9 8 update tags:
  10 9 later:trunk
