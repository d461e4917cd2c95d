Settings that guard a push, and the older ways to send phases.

  $ hg init near; hg -R near debugbuilddag +4; hg init far; cd near
  $ phases() { hg -R ../far log -r 0: -T '{phase} '; echo; }

Checks: push.revisions-required

  $ hg push
  config error: default repository not configured!
  (see 'hg help config.paths')
  [30]
  $ hg push ../far --config commands.push.require-revs=yes
  pushing to ../far
  abort: no revisions specified to push
  (did you mean "hg push -r ."?)
  [10]

Checks: push.auto-publish

  $ hg push -q ../far --config experimental.auto-publish=abort
  abort: push would publish 4 changesets
  (use --publish or adjust 'experimental.auto-publish' config)
  [255]
  $ echo n | hg push -q ../far --config experimental.auto-publish=confirm --config ui.interactive=yes
  push and publish 4 changesets (yn)? n
  abort: user quit
  [250]

Checks: push.phase.publish-option

  $ printf '[phases]\npublish = no\n' > ../far/.hg/hgrc
  $ hg push -q -r 1 ../far --config devel.legacy.exchange=bundle1
  $ hg push -q -r 0 ../far --publish; phases
  public draft 

Checks: push.phase.pushkey

  $ hg phase -p 1; hg push -q -r 2 ../far --config devel.legacy.exchange=phases; phases
  public public draft 
  $ hg phase -p 2; hg push -q -r 2 ../far --config devel.legacy.exchange=bundle1; phases
  public public public 

Checks: push.hook.output

  $ printf '[hooks]\npretxnchangegroup = echo closed today; false\n' >> ../far/.hg/hgrc
  $ hg push ../far --config experimental.bundle2-output-capture=yes 2>&1 | grep today
  remote: closed today
  $ hg push ssh://user@dummy/far --config devel.legacy.exchange=bundle1 2>&1 | grep -e today -e 'hook exited'
  remote: closed today
  remote: abort: pretxnchangegroup hook exited with status 1
  $ phases
  public public public 

Checks: push.clone.to-server

  $ hg bookmark -r 2 mark; hg clone -q . ssh://user@dummy/made; hg -R ../made log -r mark -T '{rev}\n'
  2
