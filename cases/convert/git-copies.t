#require git

  $ . "$TESTDIR/../messages.sh"
  $ . "$TESTDIR/git-setup.sh"; start src
  $ text() { for n in 1 2 3 4 5 6 7 8 9; do echo "line $n of $1"; done; }
  $ for name in moved edited grown still; do text $name > $name; done; save base
  $ mv moved exact; mv edited similar; echo one more line >> similar
  $ cp grown of-grown; echo more >> grown; cp still of-still; save shuffle; cd ..
  $ copies() {
  >   rm -rf dest; hg convert -q src dest ${1:+--config convert.git.$1}
  >   hg log -R dest -r 1 -T '{file_copies % "{name}<{source} "}removed: {file_dels}\n'
  > }

Renames are found, and so are copies of files that the commit changes.
Checks: convert.git.renames

  $ copies
  exact<moved of-grown<grown similar<edited removed: edited moved

Checks: convert.git.similarity

  $ copies similarity=100
  exact<moved of-grown<grown removed: edited moved
  $ copies similarity=0
  removed: edited moved
  $ refused convert -q src other --config convert.git.similarity=101
  refused

Checks: convert.git.find-copies-harder

  $ copies findcopiesharder=yes
  exact<moved of-grown<grown of-still<still similar<edited removed: edited moved

Past the rename limit, only files that did not change are paired.
Checks: convert.git.rename-limit

  $ copies renamelimit=1
  exact<moved of-grown<grown removed: edited moved

By default the limit is 400: a commit that edits and renames 401 files has no renames, and one that
does so with 400 has them all.

  $ start many
  $ awk 'BEGIN {
  >   for (c = 0; c < 3; c++) {
  >     print "commit refs/heads/trunk\ncommitter W <w@x> 1 +0000\ndata 0"
  >     for (f = 0; f < (c < 2 ? 401 : 400); f++) {
  >       if (c) print "D " (c - 1) "-" f
  >       print "M 644 inline " c "-" f "\ndata <<END\nthe long line of file " f "\n" c "\nEND"
  >     }
  >   }
  > }' | git fast-import --quiet
  $ cd ..; hg convert -q many many-hg; show many-hg '{file_copies|count}'
  0
  0
  400

Checks: convert.wording

  $ messages
  % convert -q src other --config convert.git.similarity=101
  abort: similarity must be between 0 and 100
  exit 255
