A stream clone copies the server's store files in place of sending changesets.

  $ hg init repo; hg -R repo debugbuilddag -n +3; hg -R repo phase -p 0
  $ printf '[phases]\npublish = no\n' > repo/.hg/hgrc
  $ clone() {
  >   rm -rf copy; hg clone -U "$@" ssh://user@dummy/repo copy 2>&1 | grep -v transfer
  >   test -d copy && hg -R copy log -T '{phase} '; echo
  > }

Checks: stream.clone.v2

  $ clone --stream
  streaming all changes
  draft draft public 

Checks: stream.clone.v1

  $ clone --stream --config devel.legacy.exchange=bundle1
  streaming all changes
  searching for changes
  no changes found
  public public public 
  $ hg -R copy verify -q

Checks: stream.clone.preferred

  $ printf '[server]\npreferuncompressed = yes\ndisablefullbundle = yes\n' >> repo/.hg/hgrc
  $ clone -q
  draft draft public 
  $ clone --pull
  requesting all changes
  remote: abort: server has pull-based clones disabled
  abort: pull failed on remote
  (remove --pull if specified or upgrade Mercurial)
  

Checks: stream.clone.secret

  $ printf '[server]\ndisablefullbundle = no\n' >> repo/.hg/hgrc; hg -R repo phase -fs 2
  $ clone -q --stream
  warning: stream clone requested but server has them disabled
  draft public 
