Beside a repository with no changeset in common, everything is outgoing.

  $ . "$TESTDIR/setup.sh"
  $ hg init ../other; hg -R ../other debugbuilddag +1

Checks: histedit.outgoing.unrelated

  $ HGEDITOR='grep ^pick' hg histedit -q --outgoing ../other 2> /dev/null || echo refused
  refused
  $ HGEDITOR='grep ^pick' hg histedit -q --outgoing --force ../other 2> /dev/null
  pick cb9a9f314b8b 0 a
  pick d2ae7f538514 1 b
  pick 177f92b77385 2 c
  pick 055a42cdd887 3 d
