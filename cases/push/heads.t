A push may not give a branch on the server one more head.

  $ hg init local
  $ hg -R local debugbuilddag '.:base .:one <base .:two /one:merged <base @web .:left <base .:right'
  $ hg clone -qU -r one -r left local server
  $ cd local

Checks: push.head.refused

  $ hg push -r two ../server
  pushing to ../server
  searching for changes
  abort: push creates new remote head fa942426a6fd
  (merge or see 'hg help push' for details about pushing new heads)
  [20]
  $ hg -R ../server log -T '{desc}\n'
  r4
  r1
  r0

Checks: push.head.names-branch

  $ hg push -v -r right ../server
  pushing to ../server
  searching for changes
  new remote heads on branch 'web':
   e278d7beec73
  abort: push creates new remote head e278d7beec73 on branch 'web'
  (merge or see 'hg help push' for details about pushing new heads)
  [20]

Checks: push.head.merged

  $ hg push -r merged ../server
  pushing to ../server
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 2 changesets with 0 changes to 0 files

Checks: push.head.force

  $ hg push -f -r right ../server
  pushing to ../server
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 0 changes to 0 files (+1 heads)

Checks: push.nothing

  $ hg push ../server
  pushing to ../server
  searching for changes
  no changes found
  [1]
