#require server

Before getbundle, clients named the roots of what they lacked.

Checks: server.changegroup.roots

  $ probe changegroup roots=@last
  a changegroup with the changesets asked for

Checks: server.changegroupsubset.range

  $ probe changegroupsubset bases=@bottom heads=@top
  a changegroup with the changesets asked for

Checks: server.changegroupsubset.heads

  $ probe changegroupsubset bases=@bottom heads=@bottom
  a changegroup with the changesets asked for
