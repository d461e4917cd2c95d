The caches of branch heads and of each revision's branch, which a stream clone carries along.

  $ hg init repo; cd repo; hg debugbuilddag '+1 @side +1'
  $ hg update -q 1; hg commit -qm shut --close-branch

Checks: stream.cache.revision-branches

  $ tr '\0' ' ' < .hg/cache/rbc-names-v1; echo; od -An -v -tx1 .hg/cache/rbc-revs-v1
  default side
   1e a7 34 14 00 00 00 00 f2 40 4b db 00 00 00 01
   f7 78 79 11 80 00 00 01

Checks: stream.cache.branch-heads

  $ hg rollback -q; cut -c-12,41- .hg/cache/branch2-served
  f2404bdba2e2 1
  1ea73414a91b o default
  f2404bdba2e2 o side
  $ rm .hg/cache/branch2*; hg branches -q; head -n 1 .hg/cache/branch2-served
  side
  default
  f2404bdba2e226505a1f4f2599545c5da364d185 1
