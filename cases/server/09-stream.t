#require server

A stream clone copies the store's files. They must be whole revlogs, of the advertised format, that
hold the history.

Checks: server.stream.v1

  $ probe stream_out
  a store that holds the history

Checks: server.stream.v2

  $ probe getbundle heads=@heads common=@null bundlecaps=@caps cg=0 stream=1
  a bundle2 with a store that holds the history
