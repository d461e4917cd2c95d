#require serve

What a client asks, as the server's access log shows it. This server takes only short headers.

  $ hg init repo; hg -R repo debugbuilddag -n +3
  $ printf '[server]\nmaxhttpheaderlen = 80\n[web]\npush_ssl = no\nallow-push = *\n' > repo/.hg/hgrc
  $ hg -R repo serve -a localhost -p 0 -d --pid-file pid -A log --prefix /here/ --print-url > url; cat pid >> $DAEMON_PIDS
  $ URL=$(sed 's,//[^/]*:,//localhost:,' url)
  $ asked() { sed -n "s/.*cmd=$1 .* - //p" log | head -n 1 | tr ' ' '\n' | sed -n 's/^x-hgarg-//p' | sort -n | cut -d: -f2; }

Checks: wire.client.header-limit

  $ hg clone -U -r 1 $URL copy --debug --config devel.debug.peer-request=yes > pulled
  $ asked getbundle | awk 'length("X-HgArg-1: " $0) > 80 { long++ } END { print (NR > 1 ? "split" : "whole"), long + 0 }'
  split 0

Checks: wire.client.getbundle

  $ asked getbundle | tr -d '\n' | tr '&' '\n' | sed 's/%250A/ /g; s/%253D/=/g; s/%252C/,/g; s/%2C/,/g; s/%3D/=/g'; echo
  bookmarks=1
  bundlecaps=HG20,bundle2=HG20 bookmarks changegroup=01,02 checkheads=related digests=md5,sha1,sha512 error=abort,unsupportedcontent,pushraced,pushkey hgtagsfnodes listkeys phases=heads pushkey remote-changegroup=http,https stream=v2
  cg=1
  common=0000000000000000000000000000000000000000
  heads=e8ec16b776b6a49ea754cb2f65ca924305245d89
  listkeys=bookmarks
  phases=1

Checks: wire.client.accepts

  $ sed -n 's/.*cmd=getbundle.*x-hgproto-1://p' log | tr ' ,=' '\n\n\n' | grep -x -e '0\..' -e zlib -e none -e partial-pull
  0.1
  0.2
  zlib
  none
  partial-pull

Checks: wire.client.stream-out

  $ hg clone -qU --stream $URL streamed --config devel.legacy.exchange=bundle1
  $ cmp repo/.hg/store/00changelog.i streamed/.hg/store/00changelog.i; grep -c cmd=stream_out log
  1

Checks: wire.client.pushkey

  $ hg -R copy bookmark -r 1 mark; hg -R copy push -B mark $URL --config devel.legacy.exchange=bundle1 | tail -n 1
  exporting bookmark mark
  $ cut -c-12,41- repo/.hg/bookmarks; grep cmd=pushkey log | grep -o -e GET -e POST | sort -u
  e8ec16b776b6 mark
  POST

Checks: wire.client.unknown-name

  $ hg identify -r unheard $URL
  abort: unknown revision 'unheard'
  [255]

Checks: wire.client.trace

  $ sed 's/:[0-9]*\/here/\/here/; s/in [0-9.]* seconds/in N seconds/; s/[0-9]* bytes/N bytes/g; s/size [0-9]*/size N/' pulled |
  >   grep -v -e X-hg -e Vary -e cache -e '^(sent' | sort -u
  add changeset 61246295ee1e
  add changeset e8ec16b776b6
  added 2 changesets with 2 changes to 2 files
  adding changesets
  adding file changes
  adding manifests
  adding nf0 revisions
  adding nf1 revisions
  bundle2-input-bundle: 3 parts total
  bundle2-input-bundle: with-transaction
  bundle2-input-part: "changegroup" (params: 1 mandatory 1 advisory) supported
  bundle2-input-part: "listkeys" (params: 1 mandatory) supported
  bundle2-input-part: "phase-heads" supported
  bundle2-input-part: total payload size N
  checking for updated bookmarks
  devel-peer-request:    - heads (0 arguments)
  devel-peer-request:    - known (1 arguments)
  devel-peer-request:   N bytes of commands arguments in headers
  devel-peer-request:   finished in N seconds (200)
  devel-peer-request: GET http://localhost/here/?cmd=batch
  devel-peer-request: GET http://localhost/here/?cmd=capabilities
  devel-peer-request: GET http://localhost/here/?cmd=getbundle
  devel-peer-request: GET http://localhost/here/?cmd=lookup
  devel-peer-request: batched-content
  new changesets 61246295ee1e:e8ec16b776b6
  query 1; heads
  sending batch command
  sending capabilities command
  sending getbundle command
  sending lookup command
  using http://localhost/here/
