#require server

An empty repository has answers too. With --allow-push, these come before the first push.

Checks: server.empty.heads

  $ probe --if empty heads
  the heads

Checks: server.empty.branchmap

  $ probe --if empty branchmap
  the heads of each branch

Checks: server.empty.tip

  $ probe --if empty lookup key=tip
  found a head

Checks: server.empty.getbundle

  $ probe --if empty getbundle heads=@null common=@null bundlecaps=@caps phases=1
  a bundle2 with the changesets asked for, the phases
  $ probe --if empty getbundle heads=@null common=@null
  a changegroup with the changesets asked for
