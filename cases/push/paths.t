The settings of named paths.

  $ hg init near; hg -R near debugbuilddag '+2 @side +1'; hg init one; cp -R one two; cd near
  $ cat > .hg/hgrc <<'END'
  > [paths]
  > both = ../one, ../two
  > both:multi-urls = yes
  > default = ../one
  > default-push = ../two
  > empty =
  > local = file:///srv/a%20b
  > local:pushurl = no-scheme
  > local:bookmarks.mode = sideways
  > login = https://ada:secret@[::1]:8443/a b?x=1#stable
  > login:pushurl = ssh://host//abs#part
  > login:bookmarks.mode = default
  > same = path://login#next
  > same:pushrev = .
  > vague = bundle://x.hg
  > vague:multi-urls = perhaps
  > END

Checks: push.path.listing

  $ hg paths 2> ../said; sort ../said
  both = $TESTTMP/one
  both:multi-urls = yes
  both = $TESTTMP/two
  both:multi-urls = yes
  default = $TESTTMP/one
  default-push = $TESTTMP/two
  local = file:///srv/a%20b
  local:bookmarks.mode = sideways
  login = https://ada:***@[::1]:8443/a%20b?x=1#stable
  login:pushurl = ssh://host//abs
  same = https://ada:***@[::1]:8443/a%20b?x=1#next
  same:pushrev = .
  same:pushurl = ssh://host//abs
  vague = bundle:x.hg
  vague:multi-urls = no
  ("#fragment" in paths.login:pushurl not supported; ignoring)
  ("#fragment" in paths.same:pushurl not supported; ignoring)
  (paths.local:bookmarks.mode has unknown value: "sideways")
  (paths.local:pushurl not a URL; ignoring: "no-scheme")
  (paths.vague:multi-urls not a boolean; ignoring)
  $ sed '/^local/d; /^login:/d; /^vague/d' .hg/hgrc > rest; mv rest .hg/hgrc
  $ hg paths login; hg paths -q | paste -s -d ' ' -
  https://ada:***@[::1]:8443/a%20b?x=1#stable
  both both default default-push login same

Checks: push.path.default-push

  $ hg push -r 0 | grep ^pushing; hg summary --remote | grep ^remote
  pushing to $TESTTMP/two
  remote: 2 outgoing

Checks: push.path.several

  $ hg outgoing -n -l 2 -T '{rev}\n' both
  comparing with $TESTTMP/one
  searching for changes
  comparing with $TESTTMP/two
  searching for changes
  2
  1
  $ hg push -q -b . both; ls ../one/.hg/store/00changelog.i; hg outgoing -b default both
  ../one/.hg/store/00changelog.i
  comparing with $TESTTMP/one
  searching for changes
  no changes found
  comparing with $TESTTMP/two
  searching for changes
  no changes found
  [1]
  $ hg identify both
  abort: path points to 2 urls while identify only supports one: both
  [255]

Checks: push.nothing-selected

  $ hg push -q -r 'none()'
  abort: specified revisions evaluate to an empty set
  (use different revision arguments)
  [10]
  $ hg push -q --pushvars flag
  abort: unable to parse variable 'flag', should follow 'KEY=VALUE' or 'KEY=' format
  [255]
  $ hg push ../nowhere
  abort: repository ../nowhere does not exist
  [255]

Checks: push.secret-head

  $ hg phase -fs 2; hg init ../three; hg phase -fd 0; hg push -q -r 2 ../three --config experimental.auto-publish=warn 2> /dev/null
  $ hg log -r 0: -T '{phase}\n'
  public
  public
  secret
