A push that would make a named branch on the server has to say so.

  $ hg init local
  $ hg -R local debugbuilddag '.:base @docs . <base @web . <base @web .'
  $ hg clone -qU -r base local server
  $ cd local

Checks: push.branch.refused

  $ hg push ../server
  pushing to ../server
  searching for changes
  abort: push creates new remote branches: docs, web
  (use 'hg push --new-branch' to create new remote branches)
  [20]
  $ hg -R ../server log -T '{rev} {branch}\n'
  0 default

Checks: push.branch.one-head

  $ hg push --new-branch ../server
  pushing to ../server
  searching for changes
  abort: push creates new branch 'web' with multiple heads
  (merge or see 'hg help push' for details about pushing new heads)
  [20]

Checks: push.branch.allowed

  $ hg push -q --new-branch -b docs ../server
  $ hg -R ../server log -T '{rev} {branch}\n'
  1 docs
  0 default
