Changesets 1, 2 and 3 are heads of the default branch, and 4 is the only head of another.

  $ hg init repo; cd repo
  $ hg debugbuilddag --new-file '+1:root +1 <root +1 <root +1 @side <root +1'
  $ refused() { hg "$@" > /dev/null 2>&1 || echo refused; }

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
  $ hg bookmark -r 1 work@far; hg merge -q; hg commit -qm joined; hg log -r . -T '{p2rev} {bookmarks}\n'
  1 work

Checks: merge.update.bookmark

  $ hg update -q 0; printf work > .hg/bookmarks.current
  $ hg update -q; hg log -r . -T '{rev} {activebookmark}\n'
  5 work

If a branch has only a closed head, update goes there, with a warning.
Checks: merge.update.closed-head

  $ hg update -q 4; hg commit -q --close-branch -m closed; hg update -q 4
  $ hg update -q 2>&1 | grep -c 'closed head'; hg parents -T '{desc}\n'
  1
  closed
