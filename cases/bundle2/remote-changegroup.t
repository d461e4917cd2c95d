#require serve

A remote-changegroup part names a version 1 bundle to download. The answer to a server's
clonebundles command is a file as it is, which makes any server a host for one.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init source; hg -R source debugbuilddag -n +2
  $ HOSTED=source/.hg/clonebundles.manifest
  $ hg -R source bundle -qa -t gzip-v1 $HOSTED
  $ hg -R source serve -a localhost -p $HGPORT -d --pid-file pid; cat pid >> $DAEMON_PIDS
  $ URL="url=http://localhost:$HGPORT/?cmd=clonebundles"
  $ sum() { "$1sum" < $HOSTED | cut -d' ' -f1; }
  $ SIZE=size=`wc -c < $HOSTED | tr -d ' '`
  $ hg init repo
  $ send() {
  >   { echo 'part REMOTE-CHANGEGROUP'; printf 'mandatory %s\n' "$@"; } | hg debugwritebundle2 in.hg
  >   hg -R repo unbundle -q in.hg 2> said && echo accepted || echo refused
  >   find repo/.hg/store -name '*.i' -size +0 | wc -l | tr -d ' '
  > }

Checks: bundle2.remote.size

  $ send "$URL" size=12
  refused
  0

Checks: bundle2.remote.digest

  $ send "$URL" $SIZE 'digests=md5 sha1' digest:md5=`sum md5` digest:sha1=`sum md5`
  refused
  0

Checks: bundle2.remote.message

  $ sed 's/ [0-9a-f]\{32,\}/ DIGEST/g' said
  transaction abort!
  rollback completed
  abort: bundle at http://localhost:$HGPORT/?cmd=clonebundles is corrupted:
  sha1 mismatch: expected DIGEST, got DIGEST

Checks: bundle2.remote.parameters

  $ send $SIZE
  refused
  0
  $ send "$URL"
  refused
  0
  $ send "$URL" size=big
  refused
  0
  $ send "$URL" $SIZE digests=sha1
  refused
  0

Checks: bundle2.remote.scheme

  $ send "url=file://$TESTTMP/$HOSTED" $SIZE
  refused
  0

Checks: bundle2.remote.apply

  $ send "$URL" $SIZE 'digests=md5 sha1 sha512' digest:md5=`sum md5` digest:sha1=`sum sha1` digest:sha512=`sum sha512`
  accepted
  4

One bundle may hold downloads and changegroups of its own, which build on each other.
Checks: bundle2.remote.mixed

  $ hg init longer; hg -R longer debugbuilddag -n +3; hg init mixed
  $ hg -R longer debugwritebundle2 in.hg <<END
  > part REMOTE-CHANGEGROUP
  > mandatory $URL
  > mandatory $SIZE
  > part CHANGEGROUP
  > changegroup 01 2
  > END
  $ hg -R mixed unbundle in.hg | grep ^added
  added 3 changesets with 3 changes to 3 files

Checks: bundle2.remote.version

  $ printf 'HG20\0\0\0\0\0\0\0\0' > $HOSTED
  $ send "$URL" size=12
  refused
  4
