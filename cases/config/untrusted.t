#require root

  $ hg init repo; cd repo; echo a > a; hg add a
  $ printf '[hooks]\nprecommit = touch ran\nupdate = touch ran\n' > .hg/hgrc
  $ chown 54321:54321 .hg/hgrc

A hook in another user's hgrc is not run, and the action that it guards is refused.
Checks: config.trusted.hooks

  $ hg commit -m first 2> /dev/null || echo refused
  refused
  $ hg update -q null 2> /dev/null; ls; hg log -T '{rev}\n' 2> /dev/null
  a

The hooks of a user whom the trusted section lists are run.
Checks: config.trusted.listed

  $ hg commit -m first --config 'trusted.users=*'; ls
  a
  ran
