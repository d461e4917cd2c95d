Another push lands between this one's discovery and its upload. The pusher's preoutgoing hook runs
at just that moment.

  $ hg init all
  $ hg -R all debugbuilddag '.:base .:mine <base .:rival <base @web .:site .:elsewhere'
  $ hg clone -qU -r base -r site all start
  $ hg clone -qU -r mine all local
  $ race() {
  >   rm -rf server; cp -R start server
  >   rival=$1; shift
  >   hg -R local push ssh://user@dummy/server "$@" \
  >     --config hooks.preoutgoing="hg -R ../all push -q -r $rival ../server"
  > }

Checks: push.race.same-branch

  $ race rival
  pushing to ssh://user@dummy/server
  searching for changes
  abort: push failed:
  'remote repository changed while pushing - please try again'
  [255]
  $ hg -R server log -T '{desc}\n'
  r2
  r3
  r0

Checks: push.race.other-branch

  $ race elsewhere -q
  $ hg -R server log -T '{desc}\n'
  r1
  r4
  r3
  r0

Checks: push.race.strict

  $ printf '[server]\nconcurrent-push-mode = strict\n' >> start/.hg/hgrc
  $ race elsewhere -q
  abort: push failed:
  'remote repository changed while pushing - please try again'
  [255]
