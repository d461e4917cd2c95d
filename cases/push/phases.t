Phases follow changesets in both directions.

  $ hg init local
  $ hg -R local debugbuilddag '+4'
  $ hg -R local phase -q --force --secret 3
  $ hg init drafts
  $ printf '[phases]\npublish = no\n' > drafts/.hg/hgrc
  $ hg init public
  $ phases() { hg -R "$1" log -r : -T '{rev}:{phase}\n' | paste -s -d ' ' -; }

Checks: push.phase.secret

  $ hg -R local push -q drafts
  $ hg -R drafts log -T '{rev}\n'
  2
  1
  0
  $ hg -R local push drafts
  pushing to drafts
  searching for changes
  no changes found (ignored 1 secret changesets)
  [1]

Checks: push.phase.non-publishing

  $ phases local
  0:draft 1:draft 2:draft 3:secret
  $ phases drafts
  0:draft 1:draft 2:draft

Checks: push.phase.publishing

  $ hg -R local push -q -r 0 public
  $ phases local
  0:public 1:draft 2:draft 3:secret
  $ phases public
  0:public

Checks: push.phase.alone

  $ hg -R local push -q drafts
  [1]
  $ phases drafts
  0:public 1:draft 2:draft

Checks: push.phase.pull

  $ hg -R drafts phase -q --public 1
  $ hg -R local pull drafts
  pulling from drafts
  searching for changes
  no changes found
  1 local changesets published
  $ phases local
  0:public 1:public 2:draft 3:secret
