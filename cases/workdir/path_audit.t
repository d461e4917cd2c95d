#require symlink

No name may lead out of the working directory.

  $ mkdir outside
  $ echo secret > outside/file
  $ hg init repo
  $ cd repo
  $ mkdir dir
  $ echo tracked > dir/file
  $ hg commit -qAm first

A name outside the root or inside .hg is refused.
Checks: workdir.audit.arguments

  $ hg add ../outside/file 2> /dev/null || echo refused
  refused
  $ hg copy dir/file .hg/hgrc 2> /dev/null || echo refused
  refused
  $ test -e .hg/hgrc || echo absent
  absent

A tracked file behind a directory that became a symbolic link counts as missing.
Checks: workdir.audit.symlink-read

  $ rm -r dir
  $ ln -s ../outside dir
  $ hg status
  ! dir/file
  ? dir

No command writes or deletes a file by way of a symbolic link to a directory.
Checks: workdir.audit.symlink-write

  $ hg revert --all --no-backup > /dev/null 2>&1 || echo refused
  refused
  $ hg remove --force path:dir > /dev/null 2>&1 || :
  $ cat ../outside/file
  secret

Writing a file replaces a symbolic link of that name, and leaves its target alone.
Checks: workdir.audit.symlink-replaced

  $ cd ..
  $ hg init second
  $ cd second
  $ echo tracked > file
  $ hg commit -qAm first
  $ rm file
  $ ln -s ../outside/file file
  $ hg revert --no-backup file
  $ cat file ../outside/file
  tracked
  secret
