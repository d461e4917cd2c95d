#require server

getbundle sends the ancestors of `heads` that are not ancestors of `common`, and whatever else its
arguments ask for.

Checks: server.getbundle.bundle1

  $ probe getbundle heads=@top common=@below
  a changegroup with the changesets asked for

Checks: server.getbundle.bundle1-clone

  $ probe getbundle heads=@all common=@null
  a changegroup with the changesets asked for

Checks: server.getbundle.bundle2

  $ probe getbundle heads=@top common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for

Checks: server.getbundle.heads

  $ probe getbundle heads=@bottom common=@below bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe getbundle heads=@bottom common=@below
  a changegroup with the changesets asked for

Checks: server.getbundle.several-heads

  $ probe getbundle heads=@two-heads common=@their-parents bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle heads=@two-heads common=@their-parents
  a changegroup with the changesets asked for

Checks: server.getbundle.default-heads

  $ probe getbundle common=@rest bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle common=@rest
  a changegroup with the changesets asked for

Checks: server.getbundle.common

  $ probe getbundle heads=@top 'common=@bottom @below' bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe getbundle heads=@top 'common=@bottom @below'
  a changegroup with the changesets asked for

Checks: server.getbundle.common-unknown

  $ probe getbundle heads=@top 'common=@absent @below' bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle heads=@top 'common=@absent @below'
  a changegroup with the changesets asked for

Checks: server.getbundle.up-to-date

  $ probe getbundle heads=@heads common=@heads bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle heads=@heads common=@heads
  a changegroup with the changesets asked for

Checks: server.getbundle.merge

  $ probe getbundle heads=@merge common=@merged bundlecaps=@caps
  a bundle2 with the changesets asked for
  $ probe --if no-bundle2 getbundle heads=@merge common=@merged
  a changegroup with the changesets asked for

Checks: server.getbundle.version-01

  $ probe getbundle heads=@top common=@below bundlecaps=@caps01
  a bundle2 with the changesets asked for

Checks: server.getbundle.version-02

  $ probe getbundle heads=@top common=@below bundlecaps=@caps02
  a bundle2 with the changesets asked for

Checks: server.getbundle.version-03

  $ probe getbundle heads=@top common=@below bundlecaps=@caps03
  a bundle2 with the changesets asked for

Checks: server.getbundle.cg

  $ probe getbundle heads=@top common=@below bundlecaps=@caps cg=0
  a bundle2 with no changesets

Checks: server.getbundle.cbattempted

  $ probe getbundle heads=@top common=@below bundlecaps=@caps cbattempted=1
  a bundle2 with the changesets asked for

Checks: server.getbundle.bookmarks

  $ probe getbundle heads=@heads common=@heads bundlecaps=@caps cg=0 bookmarks=1
  a bundle2 with the bookmarks

Checks: server.getbundle.listkeys

  $ probe getbundle heads=@heads common=@heads bundlecaps=@caps cg=0 listkeys=bookmarks,phases
  a bundle2 with the keys of each namespace

Checks: server.getbundle.phases

  $ probe getbundle heads=@heads common=@heads bundlecaps=@caps cg=0 phases=1
  a bundle2 with the phases
  $ probe getbundle heads=@bottom common=@below bundlecaps=@caps phases=1
  a bundle2 with the changesets asked for, the phases

Checks: server.getbundle.obsmarkers

  $ probe getbundle heads=@heads common=@heads bundlecaps=@caps cg=0 obsmarkers=1
  a bundle2 with any markers

Checks: server.getbundle.false

  $ probe getbundle heads=@top common=@below bundlecaps=@caps bookmarks=0 phases=0
  a bundle2 with the changesets asked for

Checks: server.getbundle.unknown-head

  $ probe --refused getbundle heads=@absent common=@null bundlecaps=@caps
  refused
