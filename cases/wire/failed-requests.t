#require serve

A request that cannot be answered, and a time limit that is not reached.

  $ hg init repo; hg -R repo debugbuilddag +2
  $ hg -R repo serve -a 127.0.0.1 -p $HGPORT -d --pid-file pid --config server.disablefullbundle=yes
  $ cat pid >> $DAEMON_PIDS

Checks: wire.client.timeout

  $ hg identify http://localhost:$HGPORT/ --config http.timeout=100
  66f7d451a68b

Checks: wire.getbundle.refused-legacy

  $ printf '[server]\ndisablefullbundle = yes\n' >> repo/.hg/hgrc
  $ hg clone -q --config devel.legacy.exchange=bundle1 http://localhost:$HGPORT/ by-http 2>&1 | grep -c 'pull-based clones disabled'
  1
  $ hg clone -q --config devel.legacy.exchange=bundle1 ssh://user@dummy/repo by-ssh > said 2>&1 || grep -E '^(remote: )?abort' said | cut -d '(' -f 1 | sed 's/ $//'
  abort: stream ended unexpectedly
  $ test ! -e by-http && test ! -e by-ssh
