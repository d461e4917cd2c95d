#require serve py3

How a client deals with what stands in front of a server: see front.py.

  $ hg init repo; hg -R repo debugbuilddag +2
  $ hg -R repo serve -a 127.0.0.1 -p $HGPORT -d --pid-file pid --config experimental.httppostargs=yes \
  >   --config web.push_ssl=no --config 'web.allow-push=*'; cat pid >> $DAEMON_PIDS
  $ "$PYTHON" "$TESTDIR/front.py" $HGPORT1 $HGPORT $DAEMON_PIDS
  $ FRONT=localhost:$HGPORT1

Checks: wire.client.login

  $ hg identify http://ada:sesame@$FRONT/private/
  66f7d451a68b
  $ hg identify http://ada:barley@$FRONT/private/ 2> /dev/null || echo refused
  refused
  $ hg identify http://$FRONT/private/
  abort: http authorization required for http://localhost:$HGPORT1/private/
  [255]

Checks: wire.client.auth-section

  $ cat > logins <<END
  > [auth]
  > any.prefix = *
  > any.schemes = http
  > any.username = bob
  > any.password = barley
  > near.prefix = http://$FRONT/priv
  > near.username = ada
  > near.password = sesame
  > close.prefix = http://$FRONT/priv
  > close.password = rye
  > elsewhere.prefix = http://$FRONT/private/room
  > elsewhere.username = joe
  > elsewhere.password = spelt
  > owned.prefix = http://kim@$FRONT/private
  > owned.password = millet
  > secure.prefix = $FRONT/private
  > secure.username = eve
  > secure.password = oats
  > END
  $ HGRCPATH=$HGRCPATH:logins hg identify http://$FRONT/private/
  66f7d451a68b

Checks: wire.client.prompt

  $ echo sesame | hg identify --config ui.interactive=yes --config ui.nontty=yes http://ada@$FRONT/private/
  http authorization required for http://localhost:$HGPORT1/private/
  realm: vault
  user: ada
  password: 66f7d451a68b

Checks: wire.client.redirect

  $ hg identify http://$FRONT/moved/
  real URL is http://localhost:$HGPORT1/open/
  66f7d451a68b

Checks: wire.client.not-a-server

  $ hg identify http://$FRONT/page/ > page 2>&1 || echo refused
  refused
  $ hg identify http://$FRONT/cut/ > said 2>&1 || echo refused
  refused

Checks: wire.client.proxy

  $ hg identify --config http_proxy.host=$FRONT http://localhost:$HGPORT/; test -e proxy.log || echo direct
  66f7d451a68b
  direct
  $ hg identify --config http_proxy.host=$FRONT --config http_proxy.always=yes \
  >   --config http_proxy.user=gate --config http_proxy.passwd=keeper http://localhost:$HGPORT/
  66f7d451a68b
  $ cut -d' ' -f2 proxy.log | sort -u
  gate:keeper

Checks: wire.client.post-arguments

  $ cut -d' ' -f1 proxy.log | sort -u
  GET
  POST

Checks: wire.branchmap.latin-1

  $ HGENCODING=utf-8 hg identify "http://$FRONT/latin/#fo%C3%AAt"
  66f7d451a68b

Random bytes do not compress, so this push is larger than any buffer on its way.
Checks: wire.client.legacy-push

  $ hg clone -q repo work
  $ dd if=/dev/urandom of=work/noise bs=1000 count=1200 2> /dev/null; hg -R work commit -qAm noise
  $ hg -R work push --config devel.legacy.exchange=bundle1 http://ada:sesame@$FRONT/private/
  pushing to http://ada:***@localhost:$HGPORT1/private/
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: added 1 changesets with 1 changes to 1 files
  $ hg --cwd repo cat -r tip noise | cmp - work/noise

Checks: wire.client.download

  $ echo parcel > note
  $ hg debugdownload http://$FRONT/files/note
  parcel
  $ hg debugdownload http://$FRONT/files/absent
  abort: HTTP Error 404: Not Found
  [100]

Checks: wire.client.messages

  $ cat page; head -n 1 said
  abort: 'http://localhost:$HGPORT1/page/' does not appear to be an hg repository:
  ---%<--- (text/html)
  <p>Hello</p>
  ---%<---
  
  abort: HTTP request error (incomplete response; expected 99 bytes got 4)

Checks: wire.client.proxy-variable

  $ rm proxy.log; http_proxy=http://in:url@$FRONT/ hg debugdownload -o saved http://localhost:$HGPORT1/files/note --config http_proxy.always=yes
  $ cut -d' ' -f2 proxy.log; cat saved
  in:url
  parcel
