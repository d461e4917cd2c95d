#require serve py3

A server may answer with bundles that were made in advance.

  $ hg init repo; hg -R repo debugbuilddag -n +3
  $ hg -R repo bundle -q --base null -r 0 -t gzip-v2 one.hg
  $ hg -R repo bundle -q --base null -r 1 -t none-v1 two.hg
  $ hg -R repo debugcreatestreamclonebundle -q packed.hg > /dev/null
  $ hg -R repo serve -a 127.0.0.1 -p $HGPORT -d --pid-file pid --config extensions.clonebundles= \
  >   --config server.pullbundle=yes; cat pid >> $DAEMON_PIDS
  $ "$PYTHON" "$TESTDIR/../wire/front.py" $HGPORT1 $HGPORT $DAEMON_PIDS
  $ offer() { for entry; do echo "http://localhost:$HGPORT1/files/$entry"; done > repo/.hg/clonebundles.manifest; }
  $ clone() { rm -rf copy; hg clone -U "$@" http://localhost:$HGPORT/ copy 2>&1 | grep -e '^add.*with' -e bundle -e normal | grep -v '^('; }

Checks: stream.clonebundles.first-usable

  $ offer 'odd.hg BUNDLESPEC=rot13-v2' 'vast.hg REQUIREDRAM=700MB' 'vague.hg REQUIREDRAM=much' 'bare.hg BUNDLESPEC=v2' \
  >   'new.hg BUNDLESPEC=none-packed1;requirements%3Dwheels' 'one.hg BUNDLESPEC=gzip-v2 REQUIREDRAM=600MB' \
  >   'two.hg BUNDLESPEC=none-v1 region=north' 'packed.hg BUNDLESPEC=none-packed1;requirements%3Drevlogv1'
  $ clone --config ui.available-memory=1GB
  applying clone bundle from http://localhost:$HGPORT1/files/one.hg
  added 1 changesets with 1 changes to 1 files
  finished applying clone bundle
  added 2 changesets with 2 changes to 2 files

Checks: stream.clonebundles.preferences

  $ clone --config ui.clonebundleprefers=region=south,VERSION=v1
  applying clone bundle from http://localhost:$HGPORT1/files/two.hg
  added 2 changesets with 2 changes to 2 files
  finished applying clone bundle
  added 1 changesets with 1 changes to 1 files
  $ clone --stream
  applying clone bundle from http://localhost:$HGPORT1/files/packed.hg
  finished applying clone bundle

Checks: stream.clonebundles.unreachable

  $ offer gone.hg
  $ clone
  applying clone bundle from http://localhost:$HGPORT1/files/gone.hg
  HTTP error fetching bundle: HTTP Error 404: Not Found
  abort: error applying bundle
  $ clone --config ui.clonebundlefallback=yes
  applying clone bundle from http://localhost:$HGPORT1/files/gone.hg
  HTTP error fetching bundle: HTTP Error 404: Not Found
  falling back to normal clone
  added 3 changesets with 3 changes to 3 files

Checks: stream.pullbundles

  $ offer; hg -R repo log -r 0 -T 'one.hg BUNDLESPEC=gzip-v2 heads={node}\n' > repo/.hg/pullbundles.manifest
  $ cp one.hg repo/.hg; hg clone -U http://localhost:$HGPORT/ pulled | grep -c '^adding changesets'
  2
  $ hg -R pulled log -T '{rev}'; echo
  210

A bundle that is listed without its heads is sent for any pull.
Checks: stream.pullbundles.wrong

  $ echo one.hg > repo/.hg/pullbundles.manifest; hg init partial
  $ hg -R partial pull -q -r 2 http://localhost:$HGPORT/ 2> /dev/null || echo failed
  failed
  $ hg -R partial log -T '{rev}\n'
  0
