Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

Without --commands, the editor gets one pick line for each changeset, and its text is the plan.
Checks: histedit.plan.editor

  $ cat > ../editor.sh <<'EOF'
  > grep -e '^pick' -e DISCARD -e between "$1"; sed '2s/^pick/drop/' "$1" > ../edited; cp ../edited "$1"
  > EOF
  $ HGEDITOR='sh ../editor.sh' hg histedit -q 2; ls
  pick 177f92b77385 2 c
  pick 055a42cdd887 3 d
  # Edit history between 177f92b77385 and 055a42cdd887
  a
  b
  c

With --keep, the original changesets stay beside the new ones.
Checks: histedit.keep.originals

  $ edit '--keep 1' 'drop 1' 'pick 2'; show '{desc} on {p1rev}'
  a on -1
  b on 0
  c on 1
  c on 0

base builds the changesets that follow on another changeset.
Checks: histedit.base.moves

  $ edit 3 'base 1' 'pick 3'; show '{desc} on {p1rev}'
  a on -1
  b on 0
  c on 1
  c on 1

With --outgoing, the edit covers the changesets that the other repository lacks.
Checks: histedit.outgoing.range

  $ hg clone -q -r 2 . ../upstream --config phases.publish=false
  $ HGEDITOR='grep ^pick' hg histedit --outgoing '../upstream#default' --config histedit.linelen=1 \
  >   --config 'histedit.summary-template={desc} and a long tail'
  comparing with ../upstream
  searching for changes
  pick 8c6c4ab33db1 c...

Checks: histedit.wording

  $ messages
  % histedit --commands - --keep 1
  % histedit --commands - 3
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/b346ab9a313d-2db96a41-histedit.hg
