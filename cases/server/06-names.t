#require server

Names resolve to changesets, and namespaces list their keys.

Checks: server.lookup.node

  $ probe lookup key=@root
  found the node

Checks: server.lookup.prefix

  $ probe lookup key=@prefix
  found the node

Checks: server.lookup.tip

  $ probe lookup key=tip
  found a head

Checks: server.lookup.null

  $ probe lookup key=null
  found null

Checks: server.lookup.bookmark

  $ probe lookup key=@bookmark
  found the bookmark

Checks: server.lookup.tag

  $ probe lookup key=@tag
  found the tag

Checks: server.lookup.branch

  $ probe lookup key=@branch
  found a head of the branch

Checks: server.lookup.accented

  $ probe lookup key=@accented
  found * (glob)

Checks: server.lookup.unknown

  $ probe lookup key=@absent-name
  not found
  $ probe lookup key=@absent
  not found

Checks: server.listkeys.namespaces

  $ probe listkeys namespace=namespaces
  the namespaces

Checks: server.listkeys.bookmarks

  $ probe listkeys namespace=bookmarks
  the bookmarks

Checks: server.listkeys.phases

  $ probe listkeys namespace=phases
  the phases

Checks: server.listkeys.unknown

  $ probe listkeys namespace=@absent-name
  no keys

Checks: server.clonebundles.manifest

  $ probe clonebundles
  a manifest
