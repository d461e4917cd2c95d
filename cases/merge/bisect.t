A line of ten changesets, of which the newer ones are good.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; hg debugbuilddag --overwritten-file +10
  $ printf '[command-templates]\nlog = "{rev}\\n"\n' > .hg/hgrc

With --noupdate a search leaves the working directory alone, and it also finds where a fault was
mended.
Checks: merge.bisect.no-update

  $ noted bisect --bad 0; noted bisect -U --good 9; ls; cut -c 1-12 .hg/bisect.state | sort
  bad d944f5b8
  current 4226
  good 2b58faf
  $ noted bisect -U -c 'grep -q "^current $HG_NODE" .hg/bisect.state && echo >> ../runs && test $(wc -l < ../runs) != 2'
  $ ls; cut -c 1-12 .hg/bisect.state | sort
  bad 3d69e4d3
  bad d944f5b8
  current 4226
  good 2b58faf
  good 4226a30
  good 70ad322

A command that cannot be run ends the search without a mark, and uncommitted changes are never
discarded.
Checks: merge.bisect.stopped

  $ noted bisect --reset; test ! -f .hg/bisect.state; noted bisect -g 1; noted bisect -b 9; cat of
  r5
  $ refused bisect -c 'exit 127' 3; echo mine > of; refused bisect --skip '0 + 4:6'; cat of
  refused
  refused
  mine
  $ cut -c 1-12 .hg/bisect.state | sort
  bad 2b58faf0
  current 70ad
  good 2a8ed67
  skip 2b520bf
  skip 4226a30
  skip 4820531

A search by command ends with the first bad changeset checked out.
Checks: merge.bisect.result

  $ echo r5 > of; noted bisect -c 'grep -q "r[0-7]" of'; cat of
  r8

Checks: merge.wording.bisect

  $ messages
  % bisect --bad 0
  % bisect -U --good 9
  Testing changeset 4:4226a30965b7 "r4" (9 changesets remaining, ~3 tests)
  % bisect -U -c grep -q "^current $HG_NODE" .hg/bisect.state && echo >> ../runs && test $(wc -l < ../runs) != 2
  changeset 4:4226a30965b7 "r4": good
  changeset 2:3d69e4d36b46 "r2": bad
  changeset 3:70ad322f2ac3 "r3": good
  The first good revision is:
  3
  % bisect --reset
  % bisect -g 1
  % bisect -b 9
  Testing changeset 5:4820531f7de5 "r5" (8 changesets remaining, ~3 tests)
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  % bisect -c exit 127 3
  abort: failed to execute exit 127
  exit 255
  % bisect --skip 0 + 4:6
  Testing changeset 3:70ad322f2ac3 "r3" (8 changesets remaining, ~3 tests)
  abort: uncommitted changes
  exit 20
  % bisect -c grep -q "r[0-7]" of
  changeset 5:4820531f7de5 "r5": good
  changeset 7:b073df8ecc87 "r7": good
  changeset 8:af9e07a397e1 "r8": bad
  The first bad revision is:
  8
