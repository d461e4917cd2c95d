#require server-http

Arguments arrive intact by each way that the server advertises. The cases above put them in the URL.

Checks: server.query.encoding

  $ probe --via query lookup key=@odd-key
  not found
  $ probe --via query known nodes=@mixed
  a true digit for each node

Checks: server.header.strings

  $ probe --via header known nodes=@mixed
  a true digit for each node
  $ probe --via header lookup key=@last
  found the node
  $ probe --via header listkeys namespace=phases
  the phases
  $ probe --via header between pairs=@far-pair
  the nodes between each pair
  $ probe --via header branches nodes=@last
  the nearest merge or root of each node

Checks: server.header.batch

  $ probe --via header --batch known nodes=@mixed
  a true digit for each node

Checks: server.header.streams

  $ probe --via header getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --via header getbundle heads=@bottom common=@below
  a changegroup with the changesets asked for
  $ probe --via header changegroupsubset bases=@bottom heads=@top
  a changegroup with the changesets asked for
  $ probe --via header changegroup roots=@last
  a changegroup with the changesets asked for

Checks: server.header.encoding

  $ probe --via header lookup key=@odd-key
  not found

Checks: server.header.distinct

  $ probe --via header known nodes=@absent
  "0"
  $ probe --via header known 'nodes=@absent @absent'
  "00"
  $ probe --via header known nodes=@absent
  "0"

Checks: server.header.size

  $ probe --via header known nodes=@filling
  a true digit for each node

Checks: server.header.count

  $ probe --via header --pieces 36 known nodes=@mixed
  a true digit for each node

Checks: server.header.discovery

  $ probe --via header known nodes=@many
  a true digit for each node

Checks: server.post.strings

  $ probe --via post known nodes=@mixed
  a true digit for each node
  $ probe --via post lookup key=@last
  found the node
  $ probe --via post listkeys namespace=phases
  the phases
  $ probe --via post between pairs=@far-pair
  the nodes between each pair
  $ probe --via post branches nodes=@last
  the nearest merge or root of each node

Checks: server.post.batch

  $ probe --via post --batch known nodes=@mixed
  a true digit for each node

Checks: server.post.streams

  $ probe --via post getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --via post getbundle heads=@bottom common=@below
  a changegroup with the changesets asked for
  $ probe --via post changegroupsubset bases=@bottom heads=@top
  a changegroup with the changesets asked for
  $ probe --via post changegroup roots=@last
  a changegroup with the changesets asked for

Checks: server.post.encoding

  $ probe --via post lookup key=@odd-key
  not found

Checks: server.post.size

  $ probe --via post known nodes=@many
  a true digit for each node
