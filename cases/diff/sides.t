What a diff compares.

  $ hg init repo
  $ cd repo
  $ mkdir dir
  $ echo zero > f
  $ echo inner > dir/g
  $ hg commit -qAm zero
  $ echo one > f
  $ hg commit -qm one
  $ echo working > f

Checks: diff.sides.revisions

  $ hg diff --change 1
  diff -r d8972d994017 -r d9bbb5673d8d f
  --- a/f	Thu Jan 01 00:00:00 1970 +0000
  +++ b/f	Thu Jan 01 00:00:00 1970 +0000
  @@ -1,1 +1,1 @@
  -zero
  +one
  $ hg diff --from 0 --nodates
  diff -r d8972d994017 f
  --- a/f
  +++ b/f
  @@ -1,1 +1,1 @@
  -zero
  +working
  $ hg diff --from 0 --to 1 --reverse --nodates
  diff -r d9bbb5673d8d -r d8972d994017 f
  --- a/f
  +++ b/f
  @@ -1,1 +1,1 @@
  -one
  +zero

Checks: diff.sides.root

  $ echo changed > dir/g
  $ hg diff --root dir --nodates
  diff -r d9bbb5673d8d g
  --- a/g
  +++ b/g
  @@ -1,1 +1,1 @@
  -inner
  +changed

Checks: diff.stat.counts

  $ printf 'inner\nsecond\nthird\n' > dir/g
  $ printf '\0' > blob
  $ hg add blob
  $ hg diff --stat
   blob  |  Bin 
   dir/g |    2 ++
   f     |    2 +-
   3 files changed, 3 insertions(+), 1 deletions(-)
