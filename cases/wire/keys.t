Pushkey namespaces.

  $ hg init repo
  $ hg -R repo debugbuilddag '.'
  $ node=$(hg -R repo log -T '{node}')
  $ ask() { printf "$@" | hg -R repo serve --stdio; echo '|'; }

Checks: wire.listkeys

  $ ask 'listkeys\nnamespace 6\nphases' | tr '\t' '>'
  58
  1ea73414a91b0920940797d8fc6a11e447f8ea1e>1
  publishing>True|
  $ ask 'listkeys\nnamespace 4\nnope'
  0
  |

Checks: wire.listkeys.namespaces

  $ ask 'listkeys\nnamespace 10\nnamespaces' | tr '\t' '>'
  30
  bookmarks>
  namespaces>
  phases>|

Checks: wire.pushkey

  $ ask 'pushkey\nnamespace 9\nbookmarkskey 4\nmarkold 0\nnew 40\n%s' $node
  2
  1
  |
  $ cat repo/.hg/bookmarks
  1ea73414a91b0920940797d8fc6a11e447f8ea1e mark

Checks: wire.pushkey.stale

  $ ask 'pushkey\nnamespace 9\nbookmarkskey 4\nmarkold 40\n%040dnew 0\n' 1
  2
  0
  |
  $ cat repo/.hg/bookmarks
  1ea73414a91b0920940797d8fc6a11e447f8ea1e mark

Checks: wire.ssh.hook-output

  $ printf '[hooks]\nprelistkeys = echo noise\n' > repo/.hg/hgrc
  $ ask 'listkeys\nnamespace 4\nnope' 2> errors
  0
  |
  $ cat errors
  noise
