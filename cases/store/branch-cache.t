  $ hg init repo; cd repo
  $ echo a > a; hg commit -qAm first; hg branch -q side; hg commit -qm second

After a commit, cache/branch2-served lists the branch heads that peers may see, keyed by the newest
of them and the revisions left out.
Checks: store.cache.branch-heads

  $ hg commit -q --close-branch -m closed
  $ hg update -q 0; echo b > a; hg commit -qm hidden --secret
  $ hg update -q 0; echo c > a; hg commit -qm third
  $ cat .hg/cache/branch2-served
  fff04259c19bda31383b6bc911617583a5d693ef 4 f34fbc9a9769ba9eff5aff3d008a6b49f85c08b1
  fff04259c19bda31383b6bc911617583a5d693ef o default
  248507ab1fbc1d0b3fa1b088d75f8eaeb315343c c side

A cache of branch heads that belongs to other history changes no answer.
Checks: store.cache.foreign

  $ printf '%040d 4\n%040d o ghost\n' 1 1 > .hg/cache/branch2-served
  $ rm -f .hg/cache/branch2-[!s]*; hg heads -c -T '{rev} {branch}\n'
  4 default
  3 default
  2 side

With single-head-per-branch, a transaction that leaves a branch with two heads is undone.
Checks: store.policy.single-head

  $ echo d > a; hg commit -m fourth --config experimental.single-head-per-branch=yes
  transaction abort!
  rollback completed
  abort: rejecting multiple heads on branch "default"
  (2 heads: 64537b9fd1e1 293dda3ba6d6)
  [255]
  $ hg log -r tip -T '{desc}\n'
  third

With hook-track-tags, a closing hook can read which tags were added, moved or removed.
Checks: store.hooks.tag-changes

  $ printf '[experimental]\nhook-track-tags = yes\n[hooks]\n' > .hg/hgrc
  $ echo 'txnclose = test -z "$HG_TAG_MOVED" || cat .hg/changes/tags.changes' >> .hg/hgrc
  $ hg tag -r 0 one two; hg tag -f -r 1 one; hg tag --remove two
  +A a87874c6ec31e46e4819ef258ec3d2683fd6dbba one
  +A a87874c6ec31e46e4819ef258ec3d2683fd6dbba two
  -M a87874c6ec31e46e4819ef258ec3d2683fd6dbba one
  +M bfa64e8e1ab3ade649eeda8adf0772c40cf0b8f7 one
  -R a87874c6ec31e46e4819ef258ec3d2683fd6dbba two

A renamed bookmark stays active until it is made inactive; an unknown one cannot be renamed.
Checks: store.bookmarks.rename

  $ hg bookmark old; hg bookmark -m . new; hg bookmarks -l new
   * new                       7:552479f40181
  $ hg bookmark -i; hg bookmark -i; hg bookmark -m old newer
  no active bookmark
  abort: bookmark 'old' does not exist
  [10]
