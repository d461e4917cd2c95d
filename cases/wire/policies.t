#require serve curl

What a server's settings allow, and announce. A server of several repositories reads the settings
of one anew for each request.

  $ mkdir shelf; hg init shelf/repo --config format.revlog-compression=zlib; hg -R shelf/repo debugbuilddag +2
  $ hg init shelf/bare --config format.revlog-compression=zlib --config format.usegeneraldelta=no
  $ cp -R shelf/bare shelf/repo/inner
  $ printf '[paths]\n/ = %s/shelf/*\ndeep = %s/shelf/**\n' "$PWD" "$PWD" > sites
  $ hg serve -a localhost -p $HGPORT -d --pid-file pid --web-conf sites -A access.log -E error.log \
  >   --config web.server-header=porter; cat pid >> $DAEMON_PIDS
  $ with() { for line; do echo "[${line%%.*}]"; echo "${line#*.}"; done | tee shelf/bare/.hg/hgrc > shelf/repo/.hg/hgrc; }
  $ get() { place=$1; shift; curl -s --noproxy '*' -o body -w '%{http_code} %{content_type}\n' "$@" "http://localhost:$HGPORT/$place"; }
  $ post() { place=$1; shift; get "$place" -H 'Content-Type: application/mercurial-0.1' --data-binary "$@"; }
  $ FIRST=1ea73414a91b0920940797d8fc6a11e447f8ea1e TIP=66f7d451a68b85ed82ff5fcc254daf50c74144bd
  $ status() { cut -c-3; }
  $ offers() { get "$1?cmd=capabilities" > /dev/null; sed 's/%0A/ /g; s/%3D/=/g; s/%2C/,/g' body | tr ' ' '\n' | grep -E "^($2)" | paste -s -d ' ' -; }

Checks: wire.http.read-permission

  $ for rule in allow_read=ada 'allow_read=*' deny_read=eve; do with "web.$rule"; get 'repo?cmd=heads' | status; done
  401
  200
  401

Checks: wire.http.push-lists

  $ KEY='repo?cmd=pushkey&namespace=bookmarks&key=a&old=&new='$TIP
  $ OPEN='web.push_ssl=no web.allow-push=*'; set -f
  $ for rule in allow-push=ada deny_push=eve; do with $OPEN web.$rule; post "$KEY" '' | status; done
  401
  401
  $ test -e shelf/repo/.hg/bookmarks
  [1]

Checks: wire.http.pushkey-output

  $ with $OPEN 'hooks.prepushkey=echo checked; echo twice >&2'; post "$KEY" '' | status; cat body
  200
  1
  checked
  twice

Checks: wire.http.nested

  $ with; for place in bare deep/bare deep/repo/inner deep/repo/absent; do get "$place?cmd=heads" | status; done
  200
  200
  200
  404

Checks: wire.capabilities.streams

  $ offers bare stream; offers repo stream
  stream=v2 stream
  stream=v2 streamreqs=generaldelta,revlogv1,sparserevlog
  $ with server.preferuncompressed=yes server.bundle2.stream=no; offers repo stream
  stream-preferred streamreqs=generaldelta,revlogv1,sparserevlog
  $ with server.uncompressed=no; offers repo 'stream|known'
  known

Checks: wire.capabilities.settings

  $ PARTS='bundle2|checkheads|phases|changegroup=|error|digests|remote-|bookmarks|listkeys|hgtags|pushback|clonebundles'
  $ with; offers repo "$PARTS"
  bundle2=HG20 bookmarks changegroup=01,02 checkheads=related digests=md5,sha1,sha512 error=abort,unsupportedcontent,pushraced,pushkey hgtagsfnodes listkeys phases=heads remote-changegroup=http,https
  $ with server.concurrent-push-mode=strict devel.legacy.exchange=phases experimental.changegroup3=yes; offers repo 'checkheads|phases|changegroup='
  changegroup=01,02,03
  $ with experimental.bundle2-advertise=no server.maxhttpheaderlen=90 server.compressionengines=none,zlib
  $ offers repo 'bundle2|httpheader|compression|httppost'
  compression=none,zlib httpheader=90

Checks: wire.http.compression-choice

  $ engine() { get 'repo?cmd=getbundle' -H "X-HgProto-1: $1" > /dev/null; head -c 5 body | tr -cd a-z; echo; }
  $ engine '0.2 comp=zlib,none'; engine '0.2 comp=zlib'; engine 0.2
  none
  zlib
  none

Checks: wire.bundle1.settings

  $ pulls() { with "$@"; echo $(get 'repo?cmd=getbundle'; get 'bare?cmd=getbundle'); }
  $ pulls server.bundle1gd=no
  200 application/hg-error 200 application/mercurial-0.1
  $ pulls server.bundle1=no server.bundle1gd.pull=yes
  200 application/mercurial-0.1 200 application/hg-error
  $ pulls server.bundle1.pull=no server.bundle1gd=yes
  200 application/hg-error 200 application/hg-error
  $ pulls server.bundle1.push=no
  200 application/mercurial-0.1 200 application/mercurial-0.1
  $ printf 'HG10UN\0\0\0\0\0\0\0\0\0\0\0\0' > empty.hg
  $ with $OPEN server.bundle1.push=no; post 'repo?cmd=unbundle&heads=666f726365' @empty.hg
  200 application/hg-error

Checks: wire.getbundle.full-refused

  $ with server.disablefullbundle=yes
  $ for part in $TIP $FIRST "$TIP&common=$FIRST"; do get "repo?cmd=getbundle&heads=$part"; done
  200 application/hg-error
  200 application/mercurial-0.1
  200 application/mercurial-0.1

Checks: wire.http.unbundle-result

  $ with $OPEN; post "repo?cmd=unbundle&heads=$FIRST" @empty.hg; head -n 1 body
  200 application/mercurial-0.1
  0
  $ post "repo?cmd=unbundle&heads=$TIP" @empty.hg; head -n 1 body
  200 application/mercurial-0.1
  1

Checks: wire.http.connection

  $ URL="http://localhost:$HGPORT/repo?cmd"
  $ curl -s --noproxy '*' -o /dev/null -o /dev/null -w '%{num_connects}\n' "$URL=getbundle" "$URL=heads"
  1
  0
  $ get 'repo?cmd=heads' -D head | status; grep -i -e ^server -e ^content-length head | tr -d '\r' | sort
  200
  Content-Length: 41
  Server: porter

Checks: wire.http.access-log

  $ get 'repo?cmd=lookup' -H 'x-hgproto-1: 0.1' -H 'x-hgarg-1: key=a' > /dev/null; grep lookup access.log | cut -d '"' -f 2-
  GET /repo?cmd=lookup HTTP/1.1" 200 - x-hgarg-1:key=a x-hgproto-1:0.1

Checks: wire.http.survives

  $ for query in known\&nodes=xyz lookup between\&pairs=$FIRST batch\&cmds=heads getbundle\&cg=1; do
  >   get "repo?cmd=$query" | sed 's/^[45].*/error/; s/.*hg-error/error/'
  > done
  error
  error
  error
  error
  error
  $ get 'repo?cmd=heads' -X 'NO SUCH' | status
  400
  $ with server.compressionengines=shrink; get 'repo?cmd=capabilities' | status; grep -q 'engine.*shrink' error.log
  500
  $ with; get 'repo?cmd=heads' | status
  200
