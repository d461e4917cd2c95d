What a commit takes from the working directory.

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ : > empty
  $ printf '\0\377' > binary

The same files, user, date and message give the same changeset hash.
Checks: workdir.commit.hash

  $ hg commit -qA -u 'Ann <ann@example.org>' -d '1000000 -3600' -m first
  $ hg log -T '{node}\n'
  31dd1e17de51c7553e251181b0aa8d533db0437e

With nothing to commit no changeset is made and the exit code is 1.
Checks: workdir.commit.nothing-changed

  $ hg commit -m again
  nothing changed
  [1]

A commit of named files records only those, and leaves the other changes pending.
Checks: workdir.commit.partial

  $ echo two > a
  $ echo two > empty
  $ hg commit -m second a
  $ hg status --change .
  M a
  $ hg status
  M empty

Naming an untracked file refuses the whole commit.
Checks: workdir.commit.untracked-name

  $ touch stray
  $ hg commit -m third empty stray
  abort: stray: file not tracked!
  [10]

A commit -A that a hook refuses leaves no changeset, and the files tracked as they were.
Checks: workdir.commit.failed-addremove

  $ hg commit -qAm third --config hooks.pretxncommit=false 2> /dev/null || echo refused
  refused
  $ hg log -T '{rev}\n'
  1
  0
  $ hg status
  M empty
  ? stray

--secret puts the new changeset in the secret phase.
Checks: workdir.commit.secret

  $ hg commit --secret -m third
  $ hg log -T '{rev} {phase}\n'
  2 secret
  1 draft
  0 draft

--close-branch makes a changeset with the extra close=1, even if no file changed.
Checks: workdir.commit.close-branch

  $ hg commit --close-branch -m closed
  $ hg log -r . -T '{node} {join(extras, " ")}\n'
  a2a07696adbb1b621c201ab648515334a55f199d branch=default close=1
