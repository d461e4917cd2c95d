Four changesets each add a file.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for n in a b c d; do echo $n > $n; hg commit -qAm $n; done
  $ edit() { first=$1; shift; printf '%s\n' "$@" > ../plan; hg histedit -q --commands ../plan $first; }
  $ show() { hg log -r 'all()' -T "$1\n"; }

edit stops with the change uncommitted, and exits with the code for needed intervention.
Checks: histedit.edit.stops

  $ edit 1 'edit 1' 'pick 2' 'pick 3'
  Editing (d2ae7f538514), commit as needed now to split the change
  (to edit d2ae7f538514, `hg histedit --continue` after making changes)
  [240]
  $ hg status
  A b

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

  $ hg update -q --clean 3 2> /dev/null || echo refused
  refused
  $ edit 0 'pick 0' 2> /dev/null || echo refused
  refused

The changesets that an unfinished edit still needs cannot be stripped.
Checks: histedit.state.protects

  $ hg --config extensions.strip= strip -q -r 3 2> /dev/null || echo refused
  refused

--edit-plan replaces the remaining rules.
Checks: histedit.plan.change

  $ printf 'edit 1\ndrop 2\npick 3\n' | hg histedit --edit-plan --commands -
  $ grep -A1 drop .hg/histedit-state
  drop
  177f92b773850b59254aa5e923436f921b55483b

Commits made during an edit stay, and --continue commits what is left and carries out the
remaining rules.
Checks: histedit.edit.splits

  $ echo extra > extra; hg commit -qAm extra extra
  $ HGEDITOR=true hg histedit -q --continue; show '{desc}: {files}'
  a: a
  extra: extra
  b: b
  d: d
  $ test ! -f .hg/histedit-state
