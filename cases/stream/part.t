A stream2 part holds a version 2 stream, which also carries phases.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init source; cd source
  $ printf '[phases]\npublish = no\n' > .hg/hgrc
  $ echo 1 > a; hg commit -qAm one; cd ..
  $ hg -R source bundle -qa -t 'none-v2;stream=v2' stream.hg

Checks: stream.v2.parameters

  $ hg debugreadbundle2 stream.hg | grep -v '^  text' | sed 's/=.*//'
  part STREAM2 #0
    mandatory bytecount
    mandatory filecount
    mandatory requirements

Checks: stream.v2.apply

  $ hg init copy
  $ hg -R copy unbundle -q stream.hg
  $ cmp source/.hg/store/00changelog.i copy/.hg/store/00changelog.i
  $ hg -R copy verify -q
  $ hg -R copy log -T '{desc} {phase}\n'
  one draft

Checks: stream.v2.empty-only

  $ hg -R copy unbundle stream.hg > /dev/null 2>&1 || echo refused
  refused

An entry: s for the store or c for the cache, the sizes of the name and of the content as
variable-length integers, the name, the content.
Checks: stream.v2.entries

  $ hg init other
  $ send() {
  >   printf '%s\n' 'part STREAM2' 'mandatory filecount=1' "mandatory bytecount=$2" "mandatory requirements=$1" "text $3" | hg debugwritebundle2 in.hg
  >   hg -R other unbundle in.hg > /dev/null 2>&1 && echo accepted || echo refused
  > }
  $ send revlogv1 130 'c\x0c\x82\x01rbc-names-v1'`printf '%0130d' 0`
  accepted
  $ wc -c < other/.hg/cache/rbc-names-v1 | tr -d ' '
  130

Checks: stream.v2.path

  $ send revlogv1 1 'c\x07\x01../hgrcx'
  refused
  $ test -f other/.hg/hgrc
  [1]

Checks: stream.v2.requirements

  $ send revlogv1%2Cwheels 1 'c\x0c\x01rbc-names-v1x'
  refused
