Revision 2 stays, but was added after the stripped one, so it has to be cut off and put back. A
hook prevents the putting back.

  $ hg init repo; cd repo
  $ hg debugbuilddag '+2 *2'

Checks: strip.refusal.nothing

  $ hg debugstrip 'none()' 2> /dev/null
  [255]
  $ hg debugstrip -B unknown 2> /dev/null
  [255]

Checks: strip.failure.recoverable

  $ hg debugstrip -q 1 --config hooks.pretxnchangegroup=false 2> ../error || echo failed
  failed
  $ for bundle in .hg/strip-backup/*; do grep -q $bundle ../error && hg unbundle -q $bundle; done
  $ hg log -T '{desc}\n' | sort
  r0
  r1
  r2

Checks: strip.wording

  $ cat ../error
  transaction abort!
  rollback completed
  strip failed, backup bundle stored in '$TESTTMP/repo/.hg/strip-backup/66f7d451a68b-f4da9ecf-backup.hg'
  strip failed, unrecovered changes stored in '$TESTTMP/repo/.hg/strip-backup/66f7d451a68b-8f8af678-temp.hg'
  (fix the problem, then recover the changesets with "hg unbundle '$TESTTMP/repo/.hg/strip-backup/66f7d451a68b-8f8af678-temp.hg'")
  abort: pretxnchangegroup hook exited with status 1
