#require unix-permissions

Several users, or several working directories, on one store.

  $ umask 077; hg init repo; cd repo; chmod 770 .hg/store
  $ mkdir sub; echo one > sub/a

Checks: store.hook.moves

  $ hg commit -qAm one --config 'hooks.txnclose-phase=echo "$HG_OLDPHASE:$HG_PHASE"'
  :draft
  $ hg bookmark mark --config 'hooks.pretxnclose-bookmark=echo "$HG_BOOKMARK:$HG_OLDNODE"; false' \
  >   2> /dev/null || { echo refused; grep -s mark .hg/bookmarks; true; }
  mark:
  refused

Checks: store.permissions

  $ ls -ld .hg/store/data/sub .hg/store/data/sub/a.i .hg/store/00changelog.i | cut -c 1-10
  -rw-rw----
  drwxrwx---
  -rw-rw----

The lock is a plain file here, as on a file system without links. It goes once the command waits.
Checks: store.lock.wait

  $ printf elsewhere:1 > .hg/store/lock
  $ hg phase --public 0 --config ui.timeout=60 2>&1 | {
  >   read line; echo "${line%% on *}"; rm .hg/store/lock; { echo "$line"; cat; } > .hg/waited
  > }
  waiting for lock
  $ cat .hg/store/phaseroots

Checks: store.requires.share-mismatch

  $ cd ..; mkdir -p share/.hg
  $ { cat repo/.hg/store/requires; echo shared; } > share/.hg/requires
  $ printf %s "$PWD/repo/.hg" > share/.hg/sharedpath
  $ hg -R share log 2> /dev/null || echo refused
  refused

Checks: store.requires.unknown-engine

  $ hg init other --config format.revlog-compression=shrink 2> /dev/null || ls
  repo
  share

Checks: store.lock.messages

  $ sed 's/after [0-9]* /after N /' repo/.hg/waited
  waiting for lock on repository $TESTTMP/repo held by process '1' on host 'elsewhere'
  got lock after N seconds
