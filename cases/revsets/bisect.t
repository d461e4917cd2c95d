  $ . "$TESTDIR/sets.sh"
  $ hg init repo; cd repo
  $ hg debugbuilddag '+2:fork +3:left <fork +2 /left +4'

bisect checks out the changeset that halves the suspects, until one is left.
Checks: revsets.bisect.search

  $ hg bisect --bad 10
  $ hg bisect
  abort: cannot bisect (no known good revisions)
  [20]
  $ hg bisect --good 3
  Testing changeset 7:f6e5ba75445a "r7" (5 changesets remaining, ~2 tests)
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  $ hg bisect --skip
  Testing changeset 8:e6da33e17aa2 "r8" (5 changesets remaining, ~2 tests)
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  $ hg bisect --good 2
  Testing changeset 8:e6da33e17aa2 "r8" (5 changesets remaining, ~2 tests)
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  $ sets 'bisect(good)' 'bisect(goods)' 'bisect(bads)' 'bisect(skip)' 'bisect(current)' \
  >   'bisect(range)' 'bisect(pruned)' 'bisect(untested)' 'bisect(ignored)'
  bisect(good): 3
  bisect(goods): 0 1 2 3
  bisect(bads): 10 11
  bisect(skip): 7
  bisect(current): 8
  bisect(range): 3 4 7 8 9 10
  bisect(pruned): 0 1 2 3 7 10 11
  bisect(untested): 4 8 9
  bisect(ignored): 5 6
  $ hg log -q --style bisect -r 2:11
  G 2:01241442b3c2
  G 3:2dc09a01254d
  U 4:bebd167eb94d
  I 5:914970512d65
  I 6:8bbe846c2602
  S 7:f6e5ba75445a
  U 8:e6da33e17aa2
  U 9:6076c38d2897
  B 10:910c14f37320
  B 11:e911af34ef68

With --command, the exit code of a program marks each changeset, and --extend goes on behind a
merge.
Checks: revsets.bisect.command

  $ hg bisect --command 'exit 125' --config ui.logtemplate='{rev}\n'
  changeset 8:e6da33e17aa2 "r8": skip
  changeset 4:bebd167eb94d left "r4": skip
  changeset 9:6076c38d2897 "r9": skip
  Due to skipped revisions, the first bad revision could be any of:
  4
  7
  8
  9
  10
  $ hg bisect --reset; hg bisect -b 10; hg bisect -qg 3
  Testing changeset 7:f6e5ba75445a "r7" (5 changesets remaining, ~2 tests)
  $ hg bisect -c 'test $(hg log -r $HG_NODE -T {rev}) -lt 5' --config ui.logtemplate='{rev}\n'
  changeset 7:f6e5ba75445a "r7": bad
  changeset 4:bebd167eb94d left "r4": good
  The first bad revision is:
  7
  Not all ancestors of this changeset have been checked.
  Use bisect --extend to continue the bisection from
  the common ancestor, 66f7d451a68b.
  $ hg bisect --extend
  Extending search to changeset 1:66f7d451a68b fork "r1"
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved

Marks that contradict each other, and two actions at once, are refused.
Checks: revsets.bisect.refusals

  $ hg bisect --good --bad
  abort: --bad and --good are incompatible
  [10]
  $ hg bisect -r; hg bisect -g 4; hg bisect -b 6
  abort: starting revisions are not directly related
  [255]
