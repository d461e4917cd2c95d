The commands that put one question to a peer.

  $ hg init repo; hg -R repo debugbuilddag -n +2
  $ FIRST=`hg -R repo log -r 0 -T '{node}'`; URL=ssh://user@dummy/repo

Checks: wire.debug.capabilities

  $ hg debugcapabilities repo | sed -n '/^Main/p; /^  known/p; /^Bundle2/p; /^  digests/{p;n;p;}; /^  stream/{p;n;p;}'
  Main capabilities:
    known
  Bundle2 capabilities:
    digests
      md5
    stream
      v2
  $ hg debugpeer repo
  url: file:$TESTTMP/repo
  local: yes
  pushable: yes

Checks: wire.debug.arguments

  $ hg debugwireargs $URL north 'south east' west --four up --five down
  north south east west up None

Checks: wire.pushkey.phases

  $ hg debugpushkey repo phases $FIRST 1 2
  False
  [1]
  $ hg debugpushkey $URL phases $FIRST 1 0
  True
  $ hg debugpushkey repo phases
  e8ec16b776b6a49ea754cb2f65ca924305245d89	1
  publishing	True

Checks: wire.debug.getbundle

  $ hg debuggetbundle repo rest.hg -C $FIRST -t bundle2
  $ hg debugbundle rest.hg
  Stream params: {}
  changegroup -- {version: 01} (mandatory: True)
      e8ec16b776b6a49ea754cb2f65ca924305245d89

Checks: wire.ssh.fixed-arguments

  $ hg -R repo ser --stdio < /dev/null 2> /dev/null || echo refused
  refused
