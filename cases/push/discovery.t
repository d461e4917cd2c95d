Two repositories share the history up to the tag fork, and each has gone on from there.

  $ hg init all; hg -R all debugbuilddag '+37:fork +11:side <fork +30 /side +5:theirs <fork +45:ours'
  $ hg clone -qU -r ours all ours; hg clone -qU -r theirs all theirs
  $ hg -R all log -r fork -T '{node|short}\n'
  a2216733aed6
  $ found() { hg -R ours debugdiscovery -v "$@" | grep -e '^common heads' -e '^  common:' -e '^  missing:'; }

Checks: push.discovery.sampling

  $ found theirs --config devel.discovery.sample-size=4 --config devel.discovery.sample-size.initial=2
    common:                     37
    missing:                    45
  common heads: a2216733aed6

Checks: push.discovery.walking

  $ found theirs --old
    common:                     37
    missing:                    45
  common heads: a2216733aed6

This stand-in for ssh hides the newer capabilities in the server's greeting.
Checks: push.discovery.old-server

  $ cat > old-ssh <<'END'
  > sh -c "$2" | {
  >   read length; read greeting
  >   printf '%s\n%s\n' "$length" "$greeting" | sed 's/getbundle/notbundle/; s/bundle2=/bundleX=/; s/batch/botch/'
  >   exec cat
  > }
  > END
  $ hg -R ours incoming -q -l 1 -e 'sh old-ssh' ssh://host/theirs
  82:0d1317902bbe
  $ hg -R ours pull -e 'sh old-ssh' ssh://host/theirs
  pulling from ssh://host/theirs
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 47 changesets with 0 changes to 0 files (+1 heads)
  new changesets 0d1317902bbe:a8fa4d98b79a
  (run 'hg heads' to see heads, 'hg merge' to merge)
  $ hg clone -qU -e 'sh old-ssh' ssh://host/theirs whole; hg -R whole log -r tip -T '{rev} {phase}\n'
  83 public
