The commands that discovery uses. Revisions 0 to 5 are a line, 6 starts a branch at 1, and 7 is secret.

  $ hg init repo
  $ hg -R repo debugbuilddag '+2:fork +4 <fork @"a b" . .'
  $ hg -R repo phase -q --force --secret 7
  $ hg -R repo log -T 's/{node}/<{rev}>/g\n' > names.sed
  $ node() { sed -n "s,^s/\(.*\)/<$1>/g,\1,p" names.sed; }
  $ ask() { { printf "$@" | hg -R repo serve --stdio; echo '|'; } | sed -f names.sed; }

Checks: wire.heads

  $ ask 'heads\n'
  82
  <6> <5>
  |

Checks: wire.known

  $ ask 'known\n* 0\nnodes 122\n%s %040d %s' $(node 3) 1 $(node 7)
  3
  100|

Checks: wire.branchmap

  $ ask 'branchmap\n' | tr -d '|' | sort
  95
  a%20b <6>
  default <5>

Checks: wire.lookup

  $ ask 'lookup\nkey 3\ntip'
  43
  1 <6>
  |
  $ ask 'lookup\nkey 4\nnope' | sed -n 's/ .*//p'
  0

Checks: wire.between

  $ ask 'between\npairs 81\n%s-%s' $(node 5) $(node 0)
  123
  <4> <3> <1>
  |

Checks: wire.branches

  $ ask 'branches\nnodes 40\n%s' $(node 6)
  164
  <6> <0> 0000000000000000000000000000000000000000 0000000000000000000000000000000000000000
  |

Checks: wire.batch

  $ ask 'batch\n* 0\ncmds 59\nheads ;known nodes=%s' $(node 0)
  84
  <6> <5>
  ;1|

Checks: wire.batch.escapes

  $ echo "$(node 2) x,y;z=" > repo/.hg/bookmarks
  $ ask 'batch\n* 0\ncmds 49\nlookup key=x:oy:sz:e;listkeys namespace=bookmarks'
  94
  1 <2>
  ;x:oy:sz:e	<2>|

Checks: wire.clonebundles

  $ echo 'http://localhost/full.hg BUNDLESPEC=gzip-v2' > repo/.hg/clonebundles.manifest
  $ ask 'clonebundles\n'
  44
  http://localhost/full.hg BUNDLESPEC=gzip-v2
  |
