The SSH transport, byte for byte. `ask` ends its output with a bar, to show where the answer stops.

  $ hg init repo
  $ ask() { printf "$@" | hg -R repo serve --stdio; echo '|'; }
  $ null=0000000000000000000000000000000000000000

Checks: wire.ssh.hello

  $ printf 'hello\n' | hg -R repo serve --stdio > hello
  $ test "$(head -n 1 hello)" -eq "$(tail -n +2 hello | wc -c)"
  $ ask 'capabilities\n' | sed -n 's/|$//; 2s/^/capabilities: /p' > capabilities
  $ tail -n +2 hello | cmp - capabilities

Checks: wire.capabilities

  $ tr ' ' '\n' < capabilities | grep -E '^(batch|branchmap|getbundle|known|lookup|pushkey|unbundle.*)$'
  batch
  branchmap
  getbundle
  known
  lookup
  pushkey
  unbundle=HG10GZ,HG10BZ,HG10UN
  unbundlehash
  $ grep -c ' bundle2=HG20%0A' capabilities
  1

Checks: wire.ssh.handshake

  $ ask 'between\npairs 81\n%s-%s' $null $null
  1
  
  |

Checks: wire.ssh.unknown-command

  $ ask 'nonesuch\nheads\n'
  0
  41
  0000000000000000000000000000000000000000
  |

Checks: wire.ssh.end

  $ ask '\nheads\n'
  |
  $ ask 'heads\n\nheads\n'
  41
  0000000000000000000000000000000000000000
  |

Checks: wire.ssh.argument-order

  $ ask 'known\n* 0\nnodes 40\n%sknown\nnodes 0\n* 1\nextra 2\nhiheads\n' $null
  1
  10
  41
  0000000000000000000000000000000000000000
  |

Checks: wire.ssh.unexpected-argument

  $ printf 'lookup\nwrong 1\nxheads\n' | hg -R repo serve --stdio 2> /dev/null
  [255]

Checks: wire.protocaps

  $ ask 'protocaps\ncaps 9\ncomp=zlib'
  2
  OK|

Checks: wire.ssh.fixed-arguments

  $ printf 'heads\n' | hg -R repo serve --stdio --config ui.quiet=1 2> /dev/null
  [255]
