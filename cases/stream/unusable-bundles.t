#require serve

  $ printf '[extensions]\nclonebundles =\n' >> $HGRCPATH
  $ hg init repo; hg -R repo debugbuilddag +2
  $ echo "http://localhost:$HGPORT/none BUNDLESPEC=future-v9" > repo/.hg/clonebundles.manifest
  $ hg -R repo serve -a 127.0.0.1 -p $HGPORT -d --pid-file pid; cat pid >> $DAEMON_PIDS

Checks: stream.prepared.unusable

  $ hg clone -q -U http://localhost:$HGPORT/ copy 2>&1 | grep -c 'no compatible clone bundles'
  1
  $ hg -R copy log -T '{rev}\n'
  1
  0
