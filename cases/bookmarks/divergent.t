Divergent bookmarks: their names, and how they go away.

  $ hg init server; hg -R server debugbuilddag '.:base .:left <base .:right .'
  $ set -- $(hg -R server log -r 0: -T '{node} '); base=$1 left=$2 right=$3 late=$4
  $ hg clone -qU -r 1 -r 2 server local; cd local
  $ printf '%s\n' "$left @" "$left again" "$left next" "$late unseen" "$base same" > ../server/.hg/bookmarks
  $ printf '%s\n' "$right @" "$right again" "$left again@1" "$right next" "$base next@1" "$base unseen" "$base same" > .hg/bookmarks
  $ marks() { sed "s/$base/base/; s/$left/left/; s/$right/right/; s/^[0-9a-f]\{40\}/new/" $1.hg/bookmarks | paste -s -d , -; }

Checks: bookmarks.pull.ignore

  $ printf '[paths]\ndeaf = ../server\ndeaf:bookmarks.mode = ignore\n' > .hg/hgrc
  $ hg pull -q -r 1 deaf; marks; hg incoming -B deaf; : > .hg/hgrc
  right @,right again,left again@1,right next,base next@1,base unseen,base same
  comparing with $TESTTMP/server
  bookmarks exchange disabled with this path

Checks: bookmarks.incoming.unknown

  $ hg incoming -Bv ../server
  comparing with ../server
  searching for changed bookmarks
     @                         66f7d451a68b diverged
     again                     66f7d451a68b diverged
     next                      66f7d451a68b diverged
     unseen                    36315563e2fa changed

Checks: bookmarks.pull.free-number

  $ hg pull -q -r 1 ../server 2> /dev/null; marks
  right @,left @1,right again,left again@1,right next,base next@1,left next@2,base same,base unseen

Checks: bookmarks.push.divergent

  $ hg push -q -B next@2 ../server 2> /dev/null
  [2]
  $ marks ../server/
  left @,left again,left next,new unseen,base same

Checks: bookmarks.push.all

  $ cp .hg/bookmarks ../kept; grep -v '@.' ../kept > .hg/bookmarks
  $ hg push --all-bookmarks ../server --config devel.legacy.exchange=bookmarks; marks ../server/
  pushing to ../server
  searching for changes
  no changes found
  updating bookmark @
  updating bookmark again
  updating bookmark next
  updating bookmark unseen
  right @,right again,right next,base same,base unseen

Checks: bookmarks.divergent.settled

  $ cp ../kept .hg/bookmarks; hg update -q next; touch file; hg commit -qAm on; marks
  right @,left @1,right again,left again@1,new next,left next@2,base same,base unseen

Checks: bookmarks.push.new-head

  $ sed -n 's/ next$/ fresh/p' .hg/bookmarks > rest; mv rest .hg/bookmarks; hg push -q -r . ../server
  abort: push creates new remote head 6ba73af15a17 with bookmark 'fresh'
  (pull and merge or see 'hg help push' for details about pushing new heads)
  [20]
