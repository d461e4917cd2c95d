Where two changesets have several nearest common ancestors, the one farthest from a root counts, and
among equals the lowest node.

  $ hg init repo; cd repo
  $ hg debugbuilddag '+1:root +1:a <root +1:b <root +2:deep <a /b <b /a <a /deep <deep /a <root +40'

Checks: store.ancestor.choice

  $ hg debugancestor 5 6; hg debugancestor 7 8
  1:66f7d451a68b85ed82ff5fcc254daf50c74144bd
  4:aff549d9c64a908b3c1378b7beba7af65aa16a04

Checks: store.prefix.shortest

  $ hg log -r 0: -T '{shortest(node, 1)} '; echo
  1e 66 fa 61 af 2e 01fc 94 4e 83 40e b 73 cd 01f2 6a 21a 9e 342 99 39b f2 92 97 c2 5f a1 08d 89 413 9a aa fd 78 3b 51 12b 60 d a7a8 e 88 8d c8 085 a7aa 54 0d 58 

Checks: store.prefix.ambiguous

  $ hg log -r a7a 2> /dev/null || echo refused
  refused

Checks: store.prefix.in-revlog

  $ hg debugdata -c 66f7 | tail -n 1; echo
  r1
