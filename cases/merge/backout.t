  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base; echo left > left; hg commit -qAm left
  $ hg update -q 0; echo right > right; hg commit -qAm right
  $ refuse() { refused backout -m no "$@"; }

A root and a changeset that is no ancestor cannot be backed out, nor a merge without --parent.
Checks: merge.backout.refusals

  $ refuse 0; refuse 1; hg merge -q 1; hg commit -qm merge; refuse 3; refuse 3 --parent 0
  refused
  refused
  refused
  refused

With --parent, a merge is undone in favour of that side.
Checks: merge.backout.merge-parent

  $ HGEDITOR='echo $HGEDITFORM; cat' noted backout --parent 1 3; ls
  f
  left

--no-commit leaves the reversal in the working directory.
Checks: merge.backout.no-commit

  $ noted backout --no-commit 1; hg status; hg update -q --clean .
  R left

--merge commits the reversal as a child of the changeset, and starts a merge with it.
Checks: merge.backout.with-merge

  $ noted backout --merge -m reversal 1; hg parents -T '{rev} {desc} {p1rev}\n'; ls
  4 Backed out changeset dfaca2575026 3
  5 reversal 1
  f

Checks: merge.wording.refusals

  $ messages
  % backout -m no 0
  abort: cannot backout a change with no parents
  exit 10
  % backout -m no 1
  abort: cannot backout change that is not an ancestor
  exit 10
  % backout -m no 3
  abort: cannot backout a merge changeset
  exit 10
  % backout -m no 3 --parent 0
  abort: d471f6afbbf4 is not a parent of dfaca2575026
  exit 10
  % backout --parent 1 3
  removing right
  backout
  Backed out changeset dfaca2575026
  
  
  HG: Enter commit message.  Lines beginning with 'HG:' are removed.
  HG: Leave message empty to abort commit.
  HG: --
  HG: user: test
  HG: branch 'default'
  HG: removed right
  changeset 4:65383965019b backs out changeset 3:dfaca2575026
  % backout --no-commit 1
  0 files updated, 0 files merged, 1 files removed, 0 files unresolved
  changeset a2b083500711 backed out, don't forget to commit.
  % backout --merge -m reversal 1
  removing left
  created new head
  changeset 5:f4a3001cee60 backs out changeset 1:a2b083500711
  merging with changeset 5:f4a3001cee60
  0 files updated, 0 files merged, 1 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
