Two changesets are secret, and the other repository has one of them.

  $ hg init near; hg -R near debugbuilddag +3; hg clone -qU -r 1 near far; cd near
  $ hg phase -q --force --secret 1

Checks: push.secret-count

  $ hg outgoing ../far
  comparing with ../far
  searching for changes
  no changes found (ignored 2 secret changesets)
  [1]
