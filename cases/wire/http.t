#require serve curl

The HTTP transport, as curl sees it.

  $ hg init repo
  $ hg -R repo debugbuilddag '+2'
  $ hg -R repo serve -a localhost -p $HGPORT -d --pid-file pid -A access.log
  $ cat pid >> $DAEMON_PIDS
  $ get() {
  >   query=$1; shift
  >   curl -s --noproxy '*' -o body -w '%{http_code} %{content_type}\n' "$@" "http://localhost:$HGPORT/?$query"
  > }
  $ start() { dd if=body bs=1 count=$1 2> /dev/null | od -An -c; }

Checks: wire.http.capabilities

  $ get cmd=capabilities
  200 application/mercurial-0.1
  $ tr ' ' '\n' < body | grep '^http'
  httpheader=1024
  httpmediatype=0.1rx,0.1tx,0.2tx
  $ grep -c ' compression=[a-z0-9,]*zlib' body
  1

Checks: wire.http.query-arguments

  $ get 'cmd=lookup&key=0'; cat body
  200 application/mercurial-0.1
  1 1ea73414a91b0920940797d8fc6a11e447f8ea1e

Checks: wire.http.header-arguments

  $ get cmd=lookup -H 'X-HgArg-1: key=t%6' -H 'X-HgArg-2: 9p'; cat body
  200 application/mercurial-0.1
  1 66f7d451a68b85ed82ff5fcc254daf50c74144bd

Checks: wire.http.post-arguments

  $ get cmd=lookup -H 'X-HgArgs-Post: 5' -H 'Content-Type: application/mercurial-0.1' -d key=0rest; cat body
  200 application/mercurial-0.1
  1 1ea73414a91b0920940797d8fc6a11e447f8ea1e

Checks: wire.http.media-type-0.1

  $ get cmd=getbundle; start 1
  200 application/mercurial-0.1
     x

Checks: wire.http.media-type-0.2

  $ get cmd=getbundle -H 'X-HgProto-1: 0.1 0.2 comp=shiny,zlib'; start 6
  200 application/mercurial-0.2
   004   z   l   i   b   x

Checks: wire.http.no-common-compression

  $ get cmd=getbundle -H 'X-HgProto-1: 0.1 0.2 comp=shiny'
  200 application/mercurial-0.1

Checks: wire.http.unknown-command

  $ get cmd=nonesuch | cut -c 1-3
  400

Checks: wire.http.write-needs-post

  $ get 'cmd=pushkey&namespace=bookmarks&key=a&old=&new=' | cut -c 1-3
  405
  $ get 'cmd=batch&cmds=pushkey+namespace%3Dbookmarks,key%3Da,old%3D,new%3D' | cut -c 1-3
  405
