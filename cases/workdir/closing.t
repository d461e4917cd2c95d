Changesets 1 and 2 are two heads, and the working directory is at their parent.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; hg debugbuilddag --overwritten-file '+2 *2'; hg update -q 0
  $ heads() { hg heads --closed -T '{rev}{if(get(extras, "close"), " closed")}\n'; }

Only an open head can be closed, unless --force-close-branch is given.
Checks: workdir.commit.close-refusals

  $ refused commit --close-branch -m no; noted commit -v --force-close-branch -m closed
  refused
  $ refused commit --close-branch -m again; heads
  refused
  3 closed
  2
  1

summary tells when a commit would reopen a head, start a head or a branch, or be secret.
Checks: workdir.summary.remarks

  $ hg summary
  parent: 3:7a7f06e91ea5 tip
   closed
  branch: default
  commit: (head closed)
  update: 2 new changesets (update)
  phases: 4 draft
  $ echo edit > of; noted commit --secret -m reopened; hg update -q 3; hg copy of twin; hg rename of moved
  $ printf '%s one\n%s two\n' $(hg log -r '3 + 0' -T '{node} ') > .hg/bookmarks; printf two > .hg/bookmarks.current
  $ hg summary
  parent: 3:7a7f06e91ea5 
   closed
  branch: default
  bookmarks: [two] one
  commit: 1 renamed, 1 copied (new branch head)
  update: 3 new changesets (update)
  phases: 4 draft, 1 secret
  $ hg debugsetparents 4 1; hg summary -q
  parent: 4:6fa069c052e6 tip
  parent: 1:2a8ed67d317e 
  commit: 1 renamed, 1 copied (merge) (secret)
  update: 1 new changesets, 3 branch heads (merge)
  $ hg debugsetparents null; echo fresh > .hg/branch; hg summary --remote --config paths.default=.
  parent: -1:000000000000  (no revision checked out)
  branch: fresh
  commit: 2 added, 1 removed (new branch)
  update: (current)
  phases: 4 draft, 1 secret
  remote: (synced)

A commit that finds only missing files makes no changeset, and a branch without changesets cannot be
closed.
Checks: workdir.commit.nothing-named

  $ refused commit --close-branch -m no; hg update -qC 0; rm of; refused commit -m no
  refused
  refused

A commit below the heads starts another head.
Checks: workdir.commit.new-head

  $ echo other > of; printf 'from\r\na file\n' > ../text; refused commit -l ../absent; noted commit -l ../text; heads
  refused
  5
  4
  2
  1

Checks: workdir.wording.commit

  $ messages
  % commit --close-branch -m no
  abort: can only close branch heads
  (use --force-close-branch to close branch from a non-head changeset)
  exit 10
  % commit -v --force-close-branch -m closed
  committing changelog
  created new head
  committed changeset 3:7a7f06e91ea5
  % commit --close-branch -m again
  abort: current revision is already a branch closing head
  exit 10
  % commit --secret -m reopened
  created new head
  reopening closed branch head 3
  % commit --close-branch -m no
  abort: branch "fresh" has no heads to close
  exit 10
  % commit -m no
  nothing changed (1 missing files, see 'hg status')
  exit 1
  % commit -l ../absent
  abort: can't read commit message '../absent': $ENOENT$
  exit 255
  % commit -l ../text
  created new head
