A pull takes the server's bookmarks where that loses nothing.

  $ hg init server
  $ hg -R server debugbuilddag '.:base .:left <base .:right'
  $ hg clone -qU server local
  $ node() { hg -R server log -r "$1" -T '{node}'; }
  $ base=$(node 0) left=$(node 1) right=$(node 2)
  $ printf '%s\n' "$left ahead" "$base behind" "$left forked" "$left fresh" "$left own@1" > server/.hg/bookmarks
  $ printf '%s\n' "$base ahead" "$left behind" "$right forked" "$base private" > local/.hg/bookmarks
  $ cd local
  $ at() { hg bookmarks -T '{bookmark} {rev}\n' | grep "^$1"; }

Checks: bookmarks.incoming

  $ hg incoming -v -B
  comparing with $TESTTMP/server
  searching for changed bookmarks
     ahead                     66f7d451a68b advanced
     forked                    66f7d451a68b diverged
     fresh                     66f7d451a68b added

Checks: bookmarks.pull.report

  $ hg pull
  pulling from $TESTTMP/server
  searching for changes
  no changes found
  updating bookmark ahead
  divergent bookmark forked stored as forked@default
  adding remote bookmark fresh

Checks: bookmarks.pull.new

  $ at fresh
  fresh 1

Checks: bookmarks.pull.forward

  $ at '\(ahead\|behind\|private\)'
  ahead 1
  behind 1
  private 0

Checks: bookmarks.pull.diverged

  $ at forked
  forked 2
  forked@default 1

Checks: bookmarks.divergent.private

  $ at own
  [1]

Checks: bookmarks.pull.numbered

  $ hg pull -q ssh://user@dummy/server
  divergent bookmark forked stored as forked@1
  $ at forked
  forked 2
  forked@1 1
  forked@default 1

Checks: bookmarks.pull.explicit

  $ hg pull -q -B behind
  divergent bookmark forked stored as forked@default
  $ at behind
  behind 0
  $ hg pull -q -B nonesuch
  abort: remote bookmark nonesuch not found!
  [10]

Checks: bookmarks.pull.mirror

  $ hg pull -q --config paths.default:bookmarks.mode=mirror
  $ at ''
  ahead 1
  behind 0
  forked 1
  fresh 1
