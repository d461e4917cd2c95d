#require server-http

With X-HgProto, a client names the media types and the compressions that it reads.

Checks: server.compression.zstd

  $ probe --if compression=zstd --accept '0.2 comp=zstd' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if compression=zstd --accept '0.2 comp=zstd' getbundle heads=@top common=@below
  a changegroup with the changesets asked for
  $ probe --if compression=zstd --accept '0.2 comp=zstd' getbundle heads=@null common=@null
  a changegroup with the changesets asked for

Checks: server.compression.zlib

  $ probe --if compression=zlib --accept '0.2 comp=zlib' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if compression=zlib --accept '0.2 comp=zlib' getbundle heads=@top common=@below
  a changegroup with the changesets asked for
  $ probe --if compression=zlib --accept '0.2 comp=zlib' getbundle heads=@null common=@null
  a changegroup with the changesets asked for

Checks: server.compression.bzip2

  $ probe --if compression=bzip2 --accept '0.2 comp=bzip2' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if compression=bzip2 --accept '0.2 comp=bzip2' getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.compression.none

  $ probe --if compression=none --accept '0.2 comp=none' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if compression=none --accept '0.2 comp=none' getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.compression.default

  $ probe --accept '0.1 0.2' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --accept '0.1 0.2' getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.compression.no-match

  $ probe --if plain --accept '0.1 0.2 comp=hgconform' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if plain --accept '0.1 0.2 comp=hgconform' getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.compression.old-client

  $ probe --if plain --accept '0.1 comp=zstd,none' getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if plain --accept '0.1 comp=zstd,none' getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.compression.split

  $ probe --if compression=zlib --accept 'hgconform 0.2 comp=zl' --accept ib getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 --if compression=zlib --accept 'hgconform 0.2 comp=zl' --accept ib getbundle heads=@top common=@below
  a changegroup with the changesets asked for
