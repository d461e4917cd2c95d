Changesets 1, 2 and 3 are heads of the default branch, and 4 is the only head of another.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ hg debugbuilddag --new-file '+1:root +1 <root +1 <root +1 @side <root +1'

Without a revision, merge refuses to guess: from below the heads, among several, or across branches.
Checks: merge.destination.ambiguous

  $ hg update -q 0; refused merge
  refused
  $ hg update -q 4; refused merge
  refused

An update to the head of a branch says that there are others.
Checks: merge.update.other-heads

  $ hg update -q 0; hg update | tail -2
  updated to "d23876eceeea: r3"
  2 other heads for branch "default"

Checks: merge.destination.ambiguous

  $ refused merge
  refused

--preview lists what a merge would bring in, and changes nothing.
Checks: merge.preview

  $ hg merge --preview -q 4; hg parents -T '{rev}\n'
  4:8a973ba6c786
  3

With an active bookmark, merge takes its divergent twin, and update goes to the bookmark.
Checks: merge.destination.bookmark

  $ hg bookmark work; refused merge
  refused
  $ hg bookmark -r 1 work@far; noted update; noted merge; hg commit -qm joined; hg log -r . -T '{p2rev} {bookmarks}\n'
  1 work

Checks: merge.update.bookmark

  $ noted update 0; printf work > .hg/bookmarks.current
  $ noted update; hg log -r . -T '{rev} {activebookmark}\n'
  5 work

If a branch has only a closed head, update goes there, with a warning.
Checks: merge.update.closed-head

  $ noted update 4; hg commit -q --close-branch -m closed; hg update -q 4
  $ noted update; hg parents -T '{desc}\n'; noted update work
  closed

Checks: merge.wording.update

  $ messages
  % merge
  abort: working directory not at a head revision
  (use 'hg update' or merge with an explicit revision)
  exit 255
  % merge
  abort: branch 'side' has one head - please merge with an explicit rev
  (run 'hg heads' to see all heads, specify rev with -r)
  exit 255
  % merge
  abort: branch 'default' has 3 heads - please merge with an explicit rev
  (run 'hg heads .' to see heads, specify rev with -r)
  exit 255
  % merge
  abort: no matching bookmark to merge - please merge with an explicit rev or bookmark
  (run 'hg heads' to see all heads, specify rev with -r)
  exit 255
  % update
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  1 other divergent bookmarks for "work"
  % merge
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  % update 0
  0 files updated, 0 files merged, 2 files removed, 0 files unresolved
  (leaving bookmark work)
  % update
  updating to active bookmark work
  2 files updated, 0 files merged, 0 files removed, 0 files unresolved
  % update 4
  1 files updated, 0 files merged, 2 files removed, 0 files unresolved
  (leaving bookmark work)
  % update
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  no open descendant heads on branch "side", updating to a closed head
  (committing will reopen branch "side")
  % update work
  2 files updated, 0 files merged, 1 files removed, 0 files unresolved
  (activating bookmark work)
