Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

If the editor fails half way, no changeset is lost and --abort restores the history.
Checks: histedit.failure.editor

  $ show '{node}' > ../before
  $ HGEDITOR=false edit 1 'pick 2' 'mess 1' 'pick 3' || echo failed
  failed
  $ noted abort; show '{node}' | cmp - ../before; ls
  a
  b
  c
  d

If a hook rejects a commit, --continue can make it later.
Checks: histedit.failure.hook

  $ printf '[hooks]\npretxncommit = test ! -f ../veto\n' >> .hg/hgrc; touch ../veto
  $ edit 2 'pick 3' 'pick 2' || echo failed
  failed
  $ rm ../veto; noted histedit --continue; show '{desc}: {files}'
  a: a
  b: b
  d: d
  c: c

--abort restores the original changesets from the backup if they were stripped meanwhile.
Checks: histedit.failure.stripped

  $ show '{node}' > ../before
  $ edit 2 'edit 2' 'pick 3' || echo stopped
  stopped
  $ hg --config extensions.histedit=! --config extensions.strip= strip -q --no-backup -r 2
  $ noted histedit --abort; show '{node}' | cmp - ../before

An old changeset on which something was committed during the edit is not stripped.
Checks: histedit.failure.new-child

  $ edit 3 'edit 3' || echo stopped
  stopped
  $ cp -R . ../other; rm ../other/.hg/histedit-state; hg -R ../other update -qC 3
  $ echo n > ../other/n; hg -R ../other commit -qAm child
  $ hg -R ../other bundle -q --base 3 ../child.hg; hg unbundle -q ../child.hg
  $ HGEDITOR=true noted histedit --continue
  $ hg log -r 'desc(child)' -T '{desc}\n'
  child

Checks: histedit.wording

  $ messages
  % histedit --commands - 1
  abort: edit failed: false exited with status 1
  exit 250
  % abort
  2 files updated, 0 files merged, 0 files removed, 0 files unresolved
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/b346ab9a313d-2db96a41-backup.hg
  % histedit --commands - 2
  transaction abort!
  rollback completed
  abort: pretxncommit hook exited with status 1
  exit 40
  % histedit --continue
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/177f92b77385-2e2688f3-histedit.hg
  % histedit --commands - 2
  0 files updated, 0 files merged, 2 files removed, 0 files unresolved
  Editing (3a2e893d99e7), commit as needed now to split the change
  (to edit 3a2e893d99e7, `hg histedit --continue` after making changes)
  exit 240
  % histedit --abort
  adding changesets
  adding manifests
  adding file changes
  added 2 changesets with 2 changes to 3 files
  2 files updated, 0 files merged, 0 files removed, 0 files unresolved
  % histedit --commands - 3
  0 files updated, 0 files merged, 1 files removed, 0 files unresolved
  Editing (90750137e0a8), commit as needed now to split the change
  (to edit 90750137e0a8, `hg histedit --continue` after making changes)
  exit 240
  % histedit --continue
  warning: orphaned descendants detected, not stripping 90750137e0a8
