Check parts stop a push if the repository is not as the sender saw it. It has two heads here, and
the bookmark m on the first.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init repo; cd repo; hg debugbuilddag '+1:base +1 *base'; hg bookmark -r 1 m
  $ set -- `hg log -r 0:2 -T '{node} '`; ROOT=$1 ONE=$2 TWO=$3
  $ check() { printf 'part %s\nhex %s\n' "$1" "$2" | hg debugwritebundle2 ../in.hg; hg debugprocessbundle2 ../in.hg > ../last; echo "$? `cut -d: -f1 ../last`."; cat ../last >> ../said; }

Checks: bundle2.check.heads

  $ check CHECK:HEADS "$ONE $TWO"
  0 .
  $ check CHECK:HEADS "$TWO"
  1 raced.

Checks: bundle2.check.updated-heads

  $ check CHECK:UPDATED-HEADS "$TWO"
  0 .
  $ check CHECK:UPDATED-HEADS "$TWO $ROOT"
  1 raced.

Checks: bundle2.check.phases

  $ check CHECK:PHASES "00000001 $ONE"
  0 .
  $ check CHECK:PHASES "00000001 $ONE 00000000 $ROOT"
  1 raced.

A node of all 0xff says that the bookmark must not exist.
Checks: bundle2.check.bookmarks

  $ ABSENT=ffffffffffffffffffffffffffffffffffffffff
  $ check CHECK:BOOKMARKS "$ONE 0001 6d $ABSENT 0001 6e"
  0 .
  $ check CHECK:BOOKMARKS "$ABSENT 0001 6d"
  1 raced.
  $ check CHECK:BOOKMARKS "$TWO 0001 6d"
  1 raced.

Checks: bundle2.check.message

  $ cat ../said
  raced: remote repository changed while pushing - please try again
  raced: remote repository changed while pushing - please try again
  raced: remote repository changed while pushing - please try again (1ea73414a91b is draft expected public)
  raced: remote repository changed while pushing - please try again (bookmark "m" set on 66f7d451a68b, expected missing)
  raced: remote repository changed while pushing - please try again (bookmark "m" move from fa942426a6fd to 66f7d451a68b)
