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
