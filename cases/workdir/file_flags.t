#require execbit symlink

Executable files and symbolic links.

  $ hg init repo
  $ cd repo
  $ echo true > script
  $ chmod +x script
  $ ln -s nowhere link

A commit records the execute bit, and a symbolic link as a file whose content is its target.
Checks: workdir.flags.recorded

  $ hg commit -qAm first
  $ hg log -T '{node}\n'
  96ec8a096b3c00cfdf729479993952830fed76b9
  $ hg cat link; echo
  nowhere

A change of the execute bit alone, or between link and file, is a modification.
Checks: workdir.flags.change

  $ chmod -x script
  $ rm link
  $ printf nowhere > link
  $ hg status
  M link
  M script

Writing a file out restores its execute bit, or makes it a link again.
Checks: workdir.flags.restored

  $ hg revert -q --no-backup --all
  $ test -x script && echo executable
  executable
  $ readlink link
  nowhere
