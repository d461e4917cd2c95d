#require serve curl

One server for several repositories, each with its own settings.

  $ mkdir shelf; hg init shelf/open; hg -R shelf/open debugbuilddag +3
  $ hg -R shelf/open phase -p 0; hg -R shelf/open phase -fs 2
  $ for name in released everything closed; do cp -R shelf/open shelf/$name; done
  $ printf '[server]\nview = immutable\n' > shelf/released/.hg/hgrc
  $ printf '[server]\nview = visible\n' > shelf/everything/.hg/hgrc
  $ printf '[web]\nallow-pull = no\n' > shelf/closed/.hg/hgrc
  $ cp -R shelf/open outside
  $ printf '[paths]\nall = %s/shelf/*\nmain = %s/shelf/open\n' "$PWD" "$PWD" > sites
  $ hg serve -a localhost -p $HGPORT -d --pid-file pid --web-conf sites --prefix hg; cat pid >> $DAEMON_PIDS
  $ heads() {
  >   place=$1; shift
  >   status=`curl -s --noproxy '*' --path-as-is -o body -w '%{http_code}' "$@" "http://localhost:$HGPORT/$place?cmd=heads"`
  >   if test $status = 200; then cut -c-12 body; else echo $status; fi
  > }

Checks: wire.http.sites

  $ heads hg/main; heads hg/all/open; heads hg/all/absent; heads hg/all/open/
  66f7d451a68b
  66f7d451a68b
  404
  66f7d451a68b

Checks: wire.http.sites-confined

  $ heads hg/all/../outside; heads hg/all/%2e%2e/outside
  404
  404

Checks: wire.view

  $ heads hg/all/released; heads hg/all/everything
  1ea73414a91b
  01241442b3c2

Checks: wire.http.pull-needs-permission

  $ heads hg/all/closed
  401

Checks: wire.http.version-1.0

  $ heads hg/main --http1.0
  66f7d451a68b

Checks: wire.http.port-taken

  $ hg -R outside serve -a localhost -p $HGPORT -d 2> said || echo failed; grep -c 'cannot start server' said
  failed
  1
