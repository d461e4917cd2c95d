Where a clone goes, what it takes along and what it checks out.

  $ hg init source; hg -R source debugbuilddag '+1 @side +2'
  $ set -- $(hg -R source log -r 0: -T '{node} '); printf '%s\n' "$2 @" "$3 topic" > source/.hg/bookmarks

Checks: push.clone.phases

  $ mkdir empty; hg clone file://$TESTTMP/source empty; cat empty/.hg/store/phaseroots 2> /dev/null; grep '^default' empty/.hg/hgrc
  updating to bookmark @ on branch side
  0 files updated, 0 files merged, 0 files removed, 0 files unresolved
  default = $TESTTMP/source
  $ printf '[phases]\npublish = no\n' > source/.hg/hgrc
  $ hg clone -q -u topic source drafts; cut -c-6 drafts/.hg/store/phaseroots
  1 1ea7

Checks: push.clone.bookmark

  $ cat drafts/.hg/bookmarks.current; echo; cat drafts/.hg/branch
  topic
  side

Checks: push.clone.locked

  $ printf elsewhere:1 > source/.hg/store/lock; hg clone -U source pulled | grep -c '^adding'; rm source/.hg/store/lock
  3

Checks: push.clone.failure-keeps

  $ mkdir kept; printf '[hooks]\npreoutgoing = false\n' >> source/.hg/hgrc
  $ hg clone -q --pull source kept 2> /dev/null || find kept
  kept
  $ echo precious > file; hg clone source file 2> /dev/null || cat file
  precious

Checks: push.clone.share

  $ hg share -q --relative drafts shared --config extensions.share=; cat shared/.hg/sharedpath; echo
  ../../drafts/.hg
  $ cat shared/.hg/requires; grep '^default' shared/.hg/hgrc
  relshared
  share-safe
  default = $TESTTMP/source

Checks: store.init.twice

  $ hg init source 2> /dev/null || ls source/.hg/store/00changelog.i
  source/.hg/store/00changelog.i
