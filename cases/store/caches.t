Files in .hg/cache only save time: answers are the same with them, without them and when they are
stale. There are enough changesets here for a cache to be worth writing.

  $ hg init repo; cd repo
  $ hg debugbuilddag '+120 @side +2'
  $ branches() { hg log -r 'tip~2::' -T '{rev} {branch}\n'; hg branches -T '{branch} {rev}\n'; }

Checks: store.cache.optional

  $ rm -rf .hg/cache; branches > ../cold; branches | diff ../cold -; cat ../cold
  119 default
  120 side
  121 side
  side 121
  default 119

Checks: store.cache.stale

  $ hg init ../other; hg -R ../other debugbuilddag '+121 @new +1'
  $ rm -rf ../other/.hg/cache; cp -R .hg/cache ../other/.hg; cd ../other; branches
  119 default
  120 default
  121 new
  new 121
  default 120
