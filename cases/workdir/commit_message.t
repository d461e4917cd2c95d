Where the message of a commit comes from.

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ hg add a

A message that the editor leaves empty aborts the commit.
Checks: workdir.commit.empty-message

  $ HGEDITOR=true hg commit
  abort: empty commit message
  [10]

The editor opens on HG: lines that name the user, the branch and the files.
Checks: workdir.commit.editor-text

  $ HGEDITOR=cat hg commit 2> /dev/null | grep HG:
  HG: Enter commit message.  Lines beginning with 'HG:' are removed.
  HG: Leave message empty to abort commit.
  HG: --
  HG: user: test
  HG: branch 'default'
  HG: added a

The message of a commit that fails is kept in .hg/last-message.txt.
Checks: workdir.commit.saved-message

  $ hg commit -m 'hard to write' --config hooks.precommit=false 2> /dev/null || echo refused
  refused
  $ cat .hg/last-message.txt; echo
  hard to write

The message is what the editor saves, without HG: lines, trailing spaces and blank lines at
either end.
Checks: workdir.commit.editor

  $ printf '\nsubject  \nHG: a note\n\nbody\n\n' > ../message
  $ HGEDITOR='cp ../message' hg commit
  $ hg log -T '{node} {desc|json}\n'
  852b11fd5e137a9ba5cd4364dea1b4ddf35d75b7 "subject\n\nbody"

precommit runs before the changeset exists, then pretxncommit and commit with its node.
Checks: workdir.commit.hooks

  $ cat > .hg/hgrc <<'END'
  > [hooks]
  > precommit = echo "precommit [$HG_NODE] $HG_PARENT1"
  > pretxncommit = echo "pretxncommit $HG_NODE"
  > commit = echo "commit $HG_NODE"
  > END
  $ echo two > a
  $ echo second | hg commit -l -
  precommit [] 852b11fd5e137a9ba5cd4364dea1b4ddf35d75b7
  pretxncommit 30bb2f691ed8186509399ba0c48edd2d1a1ac0c0
  commit 30bb2f691ed8186509399ba0c48edd2d1a1ac0c0
