#require server

A server says what it can do, in words that a client can read.

Checks: server.capabilities.form

  $ probe capabilities
  the capabilities

Checks: server.capabilities.httpheader

  $ probe advertised httpheader
  a length

Checks: server.capabilities.httpmediatype

  $ probe advertised httpmediatype
  a list of versions with directions

Checks: server.capabilities.compression

  $ probe advertised compression
  a list of formats

Checks: server.capabilities.bundle2

  $ probe advertised bundle2
  URL-quoted lines with HG20 among them

Checks: server.capabilities.unbundle

  $ probe advertised unbundle
  a list of bundle types

Checks: server.capabilities.streamreqs

  $ probe advertised streamreqs
  a list of requirements

Checks: server.capabilities.getbundle

  $ probe --if bundle2 advertised getbundle
  advertised
