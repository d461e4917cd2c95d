incoming and outgoing show what pull and push would move, and move nothing.

  $ hg init all
  $ hg -R all debugbuilddag '.:base +2:ours <base +2:theirs'
  $ hg clone -qU -r theirs all server
  $ hg clone -qU -r ours all local
  $ cd local

Checks: push.outgoing

  $ hg outgoing -T '{desc}\n' ../server
  comparing with ../server
  searching for changes
  r1
  r2

Checks: push.incoming

  $ hg incoming -T '{desc}\n' --bundle ../new.hg ssh://user@dummy/server
  comparing with ssh://user@dummy/server
  searching for changes
  r3
  r4
  $ hg pull ../new.hg
  pulling from ../new.hg
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 2 changesets with 0 changes to 0 files (+1 heads)
  new changesets 6100d3090acf:aff549d9c64a (2 drafts)
  (run 'hg heads' to see heads, 'hg merge' to merge)
  $ hg incoming ../server
  comparing with ../server
  searching for changes
  no changes found
  [1]

Checks: push.path.options

  $ cat > .hg/hgrc <<END
  > [paths]
  > default = ../nowhere
  > default:pushurl = ssh://user@dummy/server
  > default:pushrev = desc(r1)
  > END
  $ hg push -f
  pushing to ssh://user@dummy/server
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: added 1 changesets with 0 changes to 0 files (+1 heads)
