#require server-ssh

Over SSH, one session carries all commands, so a single stray byte spoils the rest.

Checks: server.ssh.handshake

  $ probe handshake
  the capabilities

Checks: server.ssh.hello

  $ probe hello
  the capabilities

Checks: server.ssh.string

  $ probe --repeat 2 between pairs=@null-@null
  the nodes between each pair

Checks: server.ssh.stream

  $ probe --repeat 2 getbundle heads=@null common=@null bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --repeat 2 getbundle heads=@null common=@null
  a changegroup with the changesets asked for

Checks: server.ssh.unknown-command

  $ probe hgconformunknown
  ""

Checks: server.ssh.long-argument

  $ probe known nodes=@many
  a true digit for each node

Checks: server.ssh.protocaps

  $ probe protocaps caps=comp=zstd,zlib,none,bzip2
  "OK"

Checks: server.ssh.unknown-argument

  $ probe --refused between hgconform=@null-@null
  refused

Checks: server.ssh.quit

  $ probe quit
  ended
