How the files that hold names are read.

  $ hg init repo; cd repo; hg debugbuilddag '+3 <3 +1'
  $ set -- $(hg log -r 0: -T '{node} '); N0=$1 N1=$2 N2=$3 N3=$4; LOST=$(printf %040d 1)

Checks: store.bookmark.reading

  $ printf '%s\n' "$N1 good" '' "$LOST lost" nonsense "xyz odd" "  $N2 padded  " > .hg/bookmarks; printf lost > .hg/bookmarks.current
  $ hg bookmarks -T '{bookmark} {rev} {active}\n' 2> ../said
  good 1 False
  padded 2 False

Checks: store.bookmark.reading-message

  $ cat ../said; rm .hg/bookmarks
  malformed line in .hg/bookmarks: 'nonsense'
  malformed line in .hg/bookmarks: 'xyz odd'

Of two heads, the newer decides, unless the older has already moved the tag on from that node.
Checks: store.tag.heads

  $ tags() { hg update -q $1; shift; printf '%s\n' "$@" > .hgtags; hg commit -qAm tags; }
  $ tags 2 "$N0 plain" "$N0 moved" "$N1 moved" "$N0 tie" "$N1 tie" "$N1 rank" "$N0 rank" "$N1 rank" "$N0 a-name-longer-than-its-own-column"
  $ tags 3 "$N1 plain" "$N0 moved" "$N1 tie" "$N0 tie" "$N1 rank" "$N0 rank" '' broken "xyz odd" "$LOST lost" "$N2  spaced out "
  $ printf '%s\n' "$N3 mine" "$LOST plain" > .hg/localtags
  $ hg tags -v
  tip                                5:846a4a5f1dc1
  mine                               3:6100d3090acf local
  spaced out                         2:01241442b3c2
  rank                               1:66f7d451a68b
  plain                              1:66f7d451a68b
  moved                              1:66f7d451a68b
  tie                                0:1ea73414a91b
  a-name-longer-than-its-own-column     0:1ea73414a91b

Checks: store.tag.exists

  $ for options in plain '--remove mine' a:b; do hg tag $options 2> /dev/null || echo refused; done
  refused
  refused
  refused

Checks: store.phase.reading

  $ printf '%s\n' "2 $N1" "1 $N1" "1 $N2" "2 $LOST" "1 $N3" > .hg/store/phaseroots; hg phase 0: | paste -s -d ' ' -
  0: public 1: secret 2: secret 3: draft 4: secret 5: draft

Checks: store.phase.partly

  $ hg phase -d 0 2
  cannot move 1 changesets to a higher phase, use --force
  phase changed for 2 changesets
  [1]
  $ grep ^2 .hg/store/phaseroots | cut -c-6
  2 fd75

Checks: store.phase.arguments

  $ hg phase -p -d 0; hg phase -p 'none()'; hg phase -fs null
  abort: only one phase can be specified
  abort: empty revision set
  abort: cannot change null revision phase
  [255]

Checks: store.bookmark.in-store

  $ cd ..; hg init inner --config format.bookmarks-in-store=yes; hg -R inner bookmark mark; hg clone -qU inner copy
  $ find inner copy -name bookmarks | sort; cat copy/.hg/store/bookmarks
  copy/.hg/store/bookmarks
  inner/.hg/store/bookmarks
  0000000000000000000000000000000000000000 mark
