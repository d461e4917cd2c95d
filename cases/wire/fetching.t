The commands that send history. Over SSH their answers have no length before them.

  $ hg init repo
  $ hg -R repo debugbuilddag '+3'
  $ hg -R repo log -T 's/{node}/<{rev}>/g\n' > names.sed
  $ node() { sed -n "s,^s/\(.*\)/<$1>/g,\1,p" names.sed; }
  $ ask() { printf "$@" | hg -R repo serve --stdio; }
  $ list() { cat > answer.hg; hg debugbundle answer.hg | sed -f names.sed; }
  $ changegroup() { { printf HG10UN; ask "$@"; } | list; }
  $ bundle2() { ask 'getbundle\n* 1\nbundlecaps %d\nHG20,bundle2=%s' $((${#1} + 13)) "$1"; }

Checks: wire.changegroup

  $ changegroup 'changegroup\nroots 40\n%s' $(node 1)
  <1>
  <2>

Checks: wire.changegroupsubset

  $ changegroup 'changegroupsubset\nbases 40\n%sheads 40\n%s' $(node 0) $(node 1)
  <0>
  <1>

Checks: wire.getbundle.changegroup

  $ changegroup 'getbundle\n* 2\ncommon 81\n%s %040dheads 40\n%s' $(node 0) 1 $(node 1)
  <1>

Checks: wire.getbundle.default-version

  $ bundle2 'HG20' | list | grep changegroup
  changegroup -- {nbchanges: 3} (mandatory: True)
  $ bundle2 'HG20%0Achangegroup' | list | grep changegroup
  changegroup -- {nbchanges: 3} (mandatory: True)

Checks: wire.getbundle.best-version

  $ bundle2 'changegroup%3D01%2C02%2C99' | list | grep changegroup
  changegroup -- {nbchanges: 3, version: 02} (mandatory: True)

Checks: wire.getbundle.no-version

  $ bundle2 'changegroup%3D99' | list
  Stream params: {}
  error:abort -- {message: no common changegroup version} (mandatory: True)

Checks: wire.getbundle.bookmarks

  $ echo "$(node 2) ab" > repo/.hg/bookmarks
  $ ask 'getbundle\n* 3\ncg 1\n0bookmarks 1\n1bundlecaps 22\nHG20,bundle2=bookmarks' |
  >   od -An -v -tx1 | tr -d ' \n' | sed -f names.sed; echo
  48473230000000000000001009424f4f4b4d41524b5300000000000000000018<2>000261620000000000000000

Checks: wire.stream_out

  $ ask 'stream_out\n' > stream; head -n 2 stream | sed 's/ [0-9]*$/ BYTES/'
  0
  1 BYTES
  $ printf '[server]\nuncompressed = no\n' > repo/.hg/hgrc
  $ ask 'stream_out\n'
  1
