#require server

A command inside batch has the answer that it has alone. Each of these batches starts with heads.

Checks: server.batch.known

  $ probe --batch known nodes=@mixed
  a true digit for each node
  $ probe --batch known nodes=
  ""

Checks: server.batch.lookup

  $ probe --batch lookup key=@last
  found the node
  $ probe --batch lookup key=@bookmark
  found the bookmark

Checks: server.batch.listkeys

  $ probe --batch listkeys namespace=bookmarks
  the bookmarks
  $ probe --batch listkeys namespace=phases
  the phases

Checks: server.batch.branchmap

  $ probe --batch branchmap
  the heads of each branch

Checks: server.batch.legacy

  $ probe --batch between pairs=@far-pair
  the nodes between each pair
  $ probe --batch branches nodes=@last
  the nearest merge or root of each node

Checks: server.batch.clonebundles

  $ probe --batch clonebundles
  a manifest

Checks: server.batch.escaped-arguments

  $ probe --batch lookup key=@odd-key
  not found

Checks: server.batch.escaped-answers

  $ probe --batch capabilities
  the capabilities

Checks: server.batch.unknown-command

  $ probe --batch --refused hgconformunknown
  refused
