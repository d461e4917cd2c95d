The server has a changeset on the branch web that the pusher lacks.

  $ hg init all
  $ hg -R all debugbuilddag '.:base .:mine <base @web .:site .:theirs <site .:ours'
  $ hg clone -qU -r theirs all server
  $ hg clone -qU -r mine -r ours all local
  $ cd local

Checks: push.head.unknown

  $ hg push -b web ../server
  pushing to ../server
  searching for changes
  remote has heads on branch 'web' that are not known locally: afe096c6d5fc
  abort: push creates new remote head a2b9066abb83 on branch 'web'
  (pull and merge or see 'hg help push' for details about pushing new heads)
  [20]

Checks: push.head.other-branch

  $ hg push -b default ../server
  pushing to ../server
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 0 changes to 0 files (+1 heads)
