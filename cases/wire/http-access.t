#require serve

What a server allows over HTTP, and how a client reports a refusal.

  $ hg init repo
  $ hg -R repo debugbuilddag '.'
  $ hg init local
  $ hg -R local debugbuilddag '+2'
  $ serve() {
  >   port=$1; shift
  >   hg -R repo serve -a localhost -p $port -d --pid-file pid "$@"
  >   cat pid >> $DAEMON_PIDS
  > }
  $ serve $HGPORT
  $ serve $HGPORT1 --config web.push_ssl=no --config server.bundle1=no
  $ serve $HGPORT2 --config web.push_ssl=no --config 'web.allow-push=*' --config hooks.changegroup='echo thanks'

Checks: wire.http.push-needs-tls

  $ hg -R local push -q http://localhost:$HGPORT/
  abort: HTTP Error 403: ssl required
  [100]

Checks: wire.http.push-needs-permission

  $ hg -R local push -q http://localhost:$HGPORT1/
  abort: authorization failed
  [255]
  $ hg -R repo log -T '{rev}\n'
  0

Checks: wire.http.error-media-type

  $ hg clone -q --config devel.legacy.exchange=bundle1 http://localhost:$HGPORT1/ old
  abort: remote error:
  incompatible Mercurial client; bundle2 required
  (see https://www.mercurial-scm.org/wiki/IncompatibleClient)
  [100]

Checks: wire.http.push

  $ hg -R local push http://localhost:$HGPORT2/
  pushing to http://localhost:$HGPORT2/
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: added 1 changesets with 0 changes to 0 files
  remote: thanks
  $ hg clone http://localhost:$HGPORT/ copy
  requesting all changes
  adding changesets
  adding manifests
  adding file changes
  added 2 changesets with 0 changes to 0 files
  new changesets 1ea73414a91b:66f7d451a68b
  updating to branch default
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
