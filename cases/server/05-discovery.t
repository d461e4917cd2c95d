#require server

Discovery finds out what two repositories have in common.

Checks: server.known.present

  $ probe known nodes=@root
  "1"
  $ probe known 'nodes=@last @top @bottom @root @some'
  a true digit for each node

Checks: server.known.absent

  $ probe known nodes=@absent
  "0"

Checks: server.known.order

  $ probe known nodes=@mixed
  a true digit for each node

Checks: server.known.none

  $ probe known nodes=
  ""

Checks: server.branchmap.heads

  $ probe branchmap
  the heads of each branch

Checks: server.between.empty

  $ probe between pairs=@null-@null
  the nodes between each pair

Checks: server.between.range

  $ probe between 'pairs=@far-pair @top-@top @top-@bottom @root-@null'
  the nodes between each pair

Checks: server.branches.base

  $ probe branches 'nodes=@last @some'
  the nearest merge or root of each node
