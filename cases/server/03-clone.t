#require server

The history is fetched as a client would clone it. Every later answer is held against it.

Checks: server.clone.intact

  $ probe clone
  every revision has its hash, and none is missing

Checks: server.heads.list

  $ probe heads
  the heads

Checks: server.heads.complete

  $ probe getbundle common=@heads bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle common=@heads
  a changegroup with the changesets asked for

Checks: server.heads.steady

  $ probe --repeat 4 heads
  the heads
