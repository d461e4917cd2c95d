Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

fold joins a changeset to the one before: both changes, the joined messages and the later date.
Checks: histedit.fold.joins

  $ echo e > e; hg commit -qAm e -d '7 0'
  $ HGEDITOR=true edit 3 'pick 3' 'fold 4'
  $ hg log -r tip -T '{rev} {node} {files} {date|hgdate}\n{desc}\n'
  3 720e76c2c6a9d807b808fd56d7e6323624c8b79c d e 7 0
  d
  ***
  e

roll joins a changeset to the one before, without its message and date, and opens no editor.
Checks: histedit.roll.joins

  $ HGEDITOR=false edit 2 'pick 2' 'roll 3'
  $ hg log -r tip -T '{rev} {node} {files} {date|hgdate}\n{desc}\n'
  2 3c98c7640cc7915d49f7056ff609d900777b24ed c d e 0 0
  c

A fold keeps the record of a rename.
Checks: histedit.fold.renames

  $ hg rename a renamed; hg commit -m rename
  $ edit 2 'pick 2' 'roll 3'; hg log -r tip -T '{file_copies}\n'
  renamed (a)

mess changes only the message, to what the editor saved.
Checks: histedit.mess.rewords

  $ HGEDITOR='echo better >' edit 1 'mess 1' 'pick 2'; show '{desc}: {files}'
  a: a
  better: b
  c: a c d e renamed

A secret changeset is still secret after it is rewritten.
Checks: histedit.phase.kept

  $ hg phase -q --force --secret tip
  $ HGEDITOR='echo best >' edit '1 --debug' 'mess 1' 'pick 2'; show '{desc} {phase}'
  a draft
  best draft
  c secret

Checks: histedit.wording

  $ messages | grep -e '^%' -e '^saved' -e '^histedit:' | sort -u
  % histedit --commands - 1
  % histedit --commands - 1 --debug
  % histedit --commands - 2
  % histedit --commands - 3
  histedit: 44342a9e6974 is replaced by e2582d0491ae
  histedit: f71b4b8f280b is replaced by 459c945bd889
  histedit: processing mess mess f71b4b8f280b 1 better
  histedit: processing pick pick 44342a9e6974 2 c
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/055a42cdd887-81563dab-histedit.hg
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/177f92b77385-e421921e-histedit.hg
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/3c98c7640cc7-0debb2ca-histedit.hg
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/d2ae7f538514-6480fa91-histedit.hg
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/f71b4b8f280b-2cf01254-histedit.hg
