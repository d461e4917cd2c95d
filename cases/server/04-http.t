#require server-http

Over HTTP, the media type tells an answer from a page or an error.

Checks: server.http.string

  $ probe between pairs=@null-@null
  the nodes between each pair
  $ probe --if plain --accept '' heads
  the heads

Checks: server.http.stream

  $ probe --if plain --accept '' getbundle heads=@null common=@null bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if plain --accept '' getbundle heads=@null common=@null
  a changegroup with the changesets asked for

Checks: server.http.version-1-0

  $ probe --http10 heads
  the heads

Checks: server.http.keep-alive

  $ probe --keep-alive --repeat 2 capabilities
  the capabilities

Checks: server.http.user-agent

  $ probe --user-agent 'another client/1.0' capabilities
  the capabilities

Checks: server.http.unknown-command

  $ probe --refused hgconformunknown
  refused

Checks: server.http.challenge

  $ probe --if password --on-challenge heads
  the heads
