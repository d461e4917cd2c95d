Questions about how a repository stands to another.

  $ hg init far; hg -R far debugbuilddag '+2 <2 +1'; hg -R far bookmark -r 1 theirs
  $ hg clone -q -r 0 far near; cd near; echo 1 > leaf; hg commit -qAm leaf; hg bookmark ours; hg tag -l here

Checks: push.identify.local

  $ echo 2 > leaf; hg identify; hg identify -r 0 -T '{id} {branch} [{tags}]\n'
  87c19070a74a+ here/tip ours
  1ea73414a91b0920940797d8fc6a11e447f8ea1e default []

Checks: push.identify.remote

  $ hg identify -r 1 ssh://user@dummy/far
  66f7d451a68b theirs

Checks: push.summary

  $ hg summary --remote | grep ^remote
  remote: 1 or more incoming, 1 outgoing, 1 incoming bookmarks, 1 outgoing bookmarks

Checks: push.revsets

  $ hg log -r 'outgoing() + remote(0)' -T '{desc}\n'
  leaf
  r0

Checks: push.path.reference

  $ hg incoming -q --config paths.marked=path://default#theirs marked
  1:66f7d451a68b
  $ hg paths --config paths.lost=path://nowhere
  abort: cannot use `path://nowhere`, "nowhere" is not a known path
  [255]
  $ hg paths nowhere
  not found!
  [1]

Checks: push.incoming.mirror

  $ hg incoming -Bv --config paths.default:bookmarks.mode=mirror
  comparing with $TESTTMP/far
  searching for changed bookmarks
     ours                      000000000000 removed
     theirs                    66f7d451a68b added
