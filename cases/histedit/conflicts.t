Three changesets follow a base; the last two change the same line.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base
  $ echo g > g; hg commit -qAm free
  $ for n in 1 2; do echo $n > f; hg commit -qm "set $n"; done
  $ edit() { first=$1; shift; printf '%s\n' "$@" > ../plan; noted histedit --commands ../plan $first; }
  $ show() { hg log -r 'all()' -T "$1\n"; }

A conflict stops the edit with every original changeset still in the repository.
Checks: histedit.conflict.stops

  $ show '{node}' > ../before; hg bookmark -i mark
  $ HGEDITOR='echo reworded >' edit 1 'mess 1' 'pick 3' 'pick 2' || echo stopped
  stopped
  $ show '{node}' | grep -c -F -f ../before
  4

--continue is refused while a conflict is unresolved.
Checks: histedit.conflict.unresolved

  $ refused histedit --continue
  refused

--abort leaves exactly the original changesets, with the bookmarks and the working directory as
they were.
Checks: histedit.abort.restores

  $ noted histedit --abort; show '{node}' | cmp - ../before
  $ hg log -r . -T '{desc} {bookmarks}\n'; cat f; hg status -mard
  set 2 mark
  2

After the conflict is resolved, --continue commits the resolution under the original message.
Checks: histedit.conflict.continue

  $ edit 2 'drop 2' 'pick 3' || echo stopped
  stopped
  $ echo resolved > f; hg resolve -q --mark f 2> /dev/null
  $ noted histedit --continue; show '{desc}'; hg cat -r tip f
  base
  free
  set 2
  resolved

A change that the resolution reduces to nothing is skipped with a warning.
Checks: histedit.conflict.empty

  $ echo 3 > f; hg commit -qm 'set 3'
  $ edit 2 'drop 2' 'pick 3' || echo stopped
  stopped
  $ hg resolve -q --tool :local f
  continue: hg histedit --continue
  $ hg histedit -q --continue; show '{desc}'
  e68044846285: skipping changeset (no changes)
  base
  free

Checks: histedit.wording

  $ messages
  % histedit --commands ../plan 1
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  Fix up the change (pick e49ebb37916f)
  (hg histedit --continue to resume)
  exit 240
  % histedit --continue
  abort: unresolved merge conflicts (see 'hg help resolve')
  exit 20
  % histedit --abort
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/e6759e173351-22101fdf-backup.hg
  % histedit --commands ../plan 2
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  Fix up the change (pick e49ebb37916f)
  (hg histedit --continue to resume)
  exit 240
  % histedit --continue
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/0e0d34c08060-b10e8653-histedit.hg
  % histedit --commands ../plan 2
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  Fix up the change (pick e68044846285)
  (hg histedit --continue to resume)
  exit 240
