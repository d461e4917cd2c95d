Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

edit stops with the change uncommitted, and exits with the code for needed intervention.
Checks: histedit.edit.stops

  $ edit 1 'edit 1' 'pick 2' 'pick 3'; messages
  % histedit --commands - 1
  0 files updated, 0 files merged, 3 files removed, 0 files unresolved
  Editing (d2ae7f538514), commit as needed now to split the change
  (to edit d2ae7f538514, `hg histedit --continue` after making changes)
  exit 240
  $ hg status; hg summary -q
  A b
  parent: 0:cb9a9f314b8b 
  commit: 1 added (new branch head)
  update: 3 new changesets (update)
  hist:   3 remaining (histedit --continue)

The state file names the parent, the original head, the remaining rules and the backup, as other
implementations read them.
Checks: histedit.state.format

  $ sed '$d' .hg/histedit-state
  v1
  cb9a9f314b8b07ba71012fcdbc544b5a4d82ff5b
  055a42cdd88768532f9cf79daa407fc8d138de9b
  False
  3
  edit
  d2ae7f538514cd87c17547b0de4cea71fe1af9fb
  pick
  177f92b773850b59254aa5e923436f921b55483b
  pick
  055a42cdd88768532f9cf79daa407fc8d138de9b
  0
  $ test -f ".hg/$(tail -n 1 .hg/histedit-state)"

While an edit is unfinished, an update or a second edit is refused.
Checks: histedit.state.blocks

  $ refused update --clean 3
  refused
  $ edit 0 'pick 0' || echo refused
  refused

The changesets that an unfinished edit still needs cannot be stripped.
Checks: histedit.state.protects

  $ refused debugstrip -r 1
  refused

--edit-plan replaces the remaining rules.
Checks: histedit.plan.change

  $ echo 'sed -n "1,5p" "$1" > ../offered; printf "e 1\n\n# why\n d 2 c\np 055A\n" > "$1"' > ../editor.sh
  $ HGEDITOR='sh ../editor.sh' hg histedit --edit-plan; cat ../offered
  edit d2ae7f538514 1 b
  pick 177f92b77385 2 c
  pick 055a42cdd887 3 d
  
  # Edit history between cb9a9f314b8b and 055a42cdd887
  $ grep -A1 drop .hg/histedit-state
  drop
  177f92b773850b59254aa5e923436f921b55483b

Commits made during an edit stay, and --continue commits what is left and carries out the
remaining rules.
Checks: histedit.edit.splits

  $ echo extra > extra; hg commit -qAm extra extra
  $ rm a; HGEDITOR='echo $HGEDITFORM; true' noted histedit  --continue || echo a > a
  $ noted histedit --continue; show '{desc}: {files}'
  a: a
  extra: extra
  b: b
  d: d
  $ test ! -f .hg/histedit-state

Checks: histedit.wording

  $ messages
  % update --clean 3
  abort: histedit in progress
  (use 'hg histedit --continue' or 'hg histedit --abort')
  exit 20
  % histedit --commands - 0
  abort: histedit in progress
  (use 'hg histedit --continue' or 'hg histedit --abort')
  exit 20
  % debugstrip -r 1
  abort: histedit in progress, can't strip d2ae7f538514
  exit 255
  % histedit --continue
  histedit.edit
  abort: working copy has pending changes
  (amend, commit, or revert them and run histedit --continue, or abort with histedit --abort)
  exit 20
  % histedit --continue
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/d2ae7f538514-8e6abf9a-histedit.hg
