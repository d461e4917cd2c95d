#require symlink fifo

  $ hg init repo; cd repo; echo 1 > f; hg commit -qAm one; echo 2 > f

The store is not written while another host holds .hg/store/lock.
Checks: store.lock.store

  $ ln -s elsewhere:1 .hg/store/lock
  $ hg commit -m two --config ui.timeout=0 2> ../said || readlink .hg/store/lock
  elsewhere:1

Reading needs no lock.
Checks: store.lock.readers

  $ hg log -T '{desc}\n' --config ui.timeout=0
  one

The working directory's state is not written while another host holds .hg/wlock.
Checks: store.lock.working

  $ mv .hg/store/lock .hg/wlock
  $ hg forget f --config ui.timeout=0 2>> ../said || readlink .hg/wlock
  elsewhere:1

A held lock is a symbolic link to the holder's host and process id.
Checks: store.lock.format

  $ rm .hg/wlock
  $ hg commit -m two --config hooks.pretxncommit='readlink .hg/store/lock > ../holder'
  $ grep -c '^..*:[0-9][0-9]*$' ../holder
  1

A lock whose holder on this host is dead is broken.
Checks: store.lock.stale

  $ ln -s "$(sed 's/:[0-9]*$//' ../holder):$(sh -c 'echo $$')" .hg/store/lock
  $ hg phase --public --config ui.timeout=0
  $ test -h .hg/store/lock
  [1]

Checks: store.lock.messages

  $ cat ../said
  abort: repository $TESTTMP/repo: timed out waiting for lock held by 'elsewhere:1'
  abort: working directory of $TESTTMP/repo: timed out waiting for lock held by 'elsewhere:1'

Checks: store.lock.held-by-hand

  $ mkfifo ../answer; hg debuglocks -sS --config ui.interactive=yes 0<> ../answer | { dd bs=1 count=5 2> /dev/null; echo; ls -d .hg/wlock .hg/store/lock; echo y 1<> ../answer; cat > /dev/null; }
  ready
  .hg/store/lock
  .hg/wlock
  $ printf elsewhere:1 > .hg/store/lock; hg debuglocks -s
  abort: lock is already held
  [255]
