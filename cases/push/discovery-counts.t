Two histories with merges share three heads: one is a head on both sides, one only here and one only
there.

  $ hg init all
  $ hg -R all debugbuilddag '+5:fork +2:both <fork +3:mine +2:a <fork +4:yours +3:b <fork +2 /b +2:ours <fork +1 /a +3 /mine:theirs $ +2:island'
  $ hg clone -qU -r both -r mine -r ours all ours; hg clone -qU -r both -r b -r theirs -r island all theirs
  $ cd ours

Checks: push.discovery.counts

  $ hg debugdiscovery -v ../theirs --config devel.discovery.randomize=no --config devel.discovery.sample-size=2 | sed -n '/^heads summary/,$p'
  heads summary:
    total common heads:          3
      also local heads:          2
      also remote heads:         2
      both:                      1
    local heads:                 3
      common:                    2
      missing:                   1
    remote heads:                4
      common:                    2
      unknown:                   2
  local changesets:             22
    common:                     17
      heads:                     3
      roots:                     1
    missing:                     5
      heads:                     1
      roots:                     1
    first undecided set:         7
      heads:                     2
      roots:                     2
      common:                    2
      missing:                   5
  common heads: 07dbc8438f9a 64be61e1bcdf f69452c5b1af

Checks: push.discovery.merges

  $ hg debugdiscovery -v ../theirs --old > ../said; grep '^common heads' ../said
  common heads: 07dbc8438f9a 64be61e1bcdf f69452c5b1af

Checks: push.discovery.effort

  $ sed -n '/^unpruned/p; /^round-trips/,/between/p' ../said
  unpruned common: 000000000000 07dbc8438f9a 64be61e1bcdf bebd167eb94d f69452c5b1af
  round-trips:                   5
  queries:                       7
    queries-branches:            5
    queries-between:             2

Checks: push.discovery.known

  $ hg debugknown ../theirs 1EA73414A91B0920940797D8FC6A11E447F8EA1E $(printf %040d 1)
  10

This stand-in for ssh hides the newer capabilities in the server's greeting.
Checks: push.discovery.old-merges

  $ cat > ../old-ssh <<'END'
  > cd ..; sh -c "$2" | {
  >   read length; read greeting
  >   printf '%s\n%s\n' "$length" "$greeting" | sed 's/getbundle/notbundle/; s/bundle2=/bundleX=/; s/pushkey unb/pushnot unb/'
  >   exec cat
  > }
  > END
  $ hg pull -q -e 'sh ../old-ssh' ssh://host/theirs; hg log -r 'heads(all())' -T '{desc} {phase}\n' | sort
  r23 public
  r29 public
  r31 public
  r6 public
