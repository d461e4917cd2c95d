A line of two changesets, and a second head.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ printf '1\n2\n3\n' > kept; echo old > gone; hg commit -qAm first
  $ printf '1\n2\nthree\n' > kept; rm gone; mkdir d; echo new > d/new; hg commit -qAm second

An update gives the working directory exactly the files of its destination.
Checks: merge.update.files

  $ hg update -q 0; ls; cat gone
  gone
  kept
  old
  $ echo side > side; hg commit -qAm side; hg update -q 0; ls
  gone
  kept

An update refuses to overwrite an untracked file that differs, and changes nothing.
Checks: merge.update.untracked

  $ mkdir d; echo precious > d/new
  $ refused update 1
  refused
  $ cat d/new gone; rm -r d
  precious
  old

An update to a descendant merges uncommitted changes into the destination.
Checks: merge.update.local-changes

  $ printf 'one\n2\n3\n' > kept
  $ hg update -q 1; cat kept; hg status
  one
  2
  three
  M kept

With uncommitted changes, an update to another line of history is refused, and with --check any
update.
Checks: merge.update.crossing

  $ hg update 2
  abort: uncommitted changes
  (commit or update --clean to discard changes)
  [255]
  $ hg update --check 0
  abort: uncommitted changes
  [20]

An update with --clean discards uncommitted changes, and counts the files it wrote and removed.
Checks: merge.update.clean

  $ hg update --clean 2; hg status
  3 files updated, 0 files merged, 1 files removed, 0 files unresolved

Without a revision, an update goes to the newest descendant head of the branch and takes the
active bookmark along.
Checks: merge.update.destination

  $ hg update -q 0; hg bookmark mark
  $ hg update
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  updating bookmark mark
  $ hg bookmarks
   * mark                      2:4041b9b95f3e

A failing preupdate hook stops an update before any file changes.
Checks: merge.update.hook-veto

  $ refused update 1 --config hooks.preupdate=false
  refused
  $ ls
  gone
  kept
  side

Checks: merge.wording.update

  $ messages
  % update 1
  d/new: untracked file differs
  abort: untracked files in working directory differ from files in requested revision
  exit 20
  % update 1 --config hooks.preupdate=false
  abort: preupdate hook exited with status 1
  exit 40
