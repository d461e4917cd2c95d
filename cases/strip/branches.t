Changesets 1 and 2 are on two branches, and 3 merges them on the second.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; hg debugbuilddag --new-file '+1:root +1:left @side <root +1 /left'
  $ hg update -q 3; hg log -T '{node} mark{rev}\n' > .hg/bookmarks; cp -R . ../kept

The working directory stays on its branch if it can, and a bookmark goes to the newest parent that
stays.
Checks: strip.refuge

  $ noted debugstrip -v 1; hg log -G -T '{desc} {branch} {bookmarks}\n'
  @  r2 side mark1 mark2 mark3
  |
  o  r0 default mark0
  

Checks: strip.keep

  $ cd ../kept; rm nf0; noted debugstrip --keep 1 2; hg status
  ! nf0
  ? nf1
  ? nf2
  ? nf3

When every changeset is stripped, the bookmarks are left on the null revision.
Checks: strip.everything

  $ rm .hg/branch; noted debugstrip --force --no-backup 0; cut -c 1-4,41- .hg/bookmarks
  0000 mark0
  0000 mark1
  0000 mark2
  0000 mark3

Checks: strip.wording

  $ messages | grep -v '^  '
  % debugstrip -v 1
  resolving manifests
  removing nf1
  removing nf3
  0 files updated, 0 files merged, 2 files removed, 0 files unresolved
  2 changesets found
  uncompressed size of bundle content:
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/e8ec16b776b6-eace730d-backup.hg
  1 changesets found
  uncompressed size of bundle content:
  adding branch
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 1 changes to 1 files
  % debugstrip --keep 1 2
  saved backup bundle to $TESTTMP/kept/.hg/strip-backup/e8ec16b776b6-65c3f15d-backup.hg
  % debugstrip --force --no-backup 0
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
