The server's hooks see a push before it is kept.

  $ hg init local
  $ hg -R local debugbuilddag '+2'
  $ hg -R local bookmark -r 1 mark
  $ hg init server
  $ hook() { printf '[push]\npushvars.server = yes\n[hooks]\n%s\n' "$1" > server/.hg/hgrc; }

Checks: push.hook.rollback

  $ hook 'pretxnclose = echo "closed for $HG_USERVAR_REASON"; false'
  $ hg -R local push ssh://user@dummy/server --pushvars reason=lunch
  pushing to ssh://user@dummy/server
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: closed for lunch
  remote: transaction abort!
  remote: rollback completed
  remote: pretxnclose hook exited with status 1
  abort: push failed on remote
  [100]
  $ hg -R server log

Checks: push.hook.pushkey

  $ hook 'prepushkey = false'
  $ hg -R local push -B mark ssh://user@dummy/server --config devel.legacy.exchange=bookmarks
  pushing to ssh://user@dummy/server
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: pushkey-abort: prepushkey hook exited with status 1
  remote: transaction abort!
  remote: rollback completed
  abort: exporting bookmark mark failed
  [255]
  $ hg -R server log

Checks: push.legacy

  $ hook 'pushkey = echo "key $HG_NAMESPACE $HG_KEY"'
  $ hg -R local push -B mark ssh://user@dummy/server --config devel.legacy.exchange=bundle1
  pushing to ssh://user@dummy/server
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: added 2 changesets with 0 changes to 0 files
  remote: key bookmarks mark
  exporting bookmark mark
  $ hg -R local log -T '{phase}\n'
  public
  public
