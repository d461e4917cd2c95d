An upload over SSH: the server says "go on" with an empty answer, then takes counted pieces.

  $ hg init source
  $ hg -R source debugbuilddag '+2'
  $ hg -R source bundle -q --all --type gzip-v1 all.hg
  $ hg init repo
  $ upload() {
  >   { printf 'unbundle\nheads %d\n%s%d\n' ${#1} "$1" $(wc -c < $2); cat $2; printf '0\n'; } |
  >     hg -R repo serve --stdio 2> messages > answer
  > }
  $ force=666f726365

Checks: wire.unbundle.stale-heads

  $ printf 'unbundle\nheads 40\n%040d' 1 | hg -R repo serve --stdio; echo
  61
  repository changed while preparing changes - please try again
  $ hg -R repo log

The argument is the word "hashed" and the SHA-1 of the sorted heads, here of the null node alone.
Checks: wire.unbundle.changegroup

  $ upload '686173686564 6768033e216468247bd031a0a2d9876d79818f8f' all.hg
  $ cat answer; echo
  0
  0
  1
  1
  $ hg -R repo log -T '{desc}\n'
  r1
  r0

Checks: wire.unbundle.unknown-part

  $ replycaps='\0\0\0\20\11REPLYCAPS\0\0\0\0\0\0\0\0\0\0'
  $ printf "HG20\0\0\0\0$replycaps"'\0\0\0\14\5SHINY\0\0\0\1\0\0\0\0\0\0\0\0\0\0' > shiny.hg
  $ upload $force shiny.hg
  $ tail -c +3 answer > reply.hg; hg debugbundle reply.hg
  Stream params: {}
  error:unsupportedcontent -- {parttype: shiny} (mandatory: True)

Checks: wire.unbundle.lazy-lock

  $ printf "HG20\0\0\0\0$replycaps"'\0\0\0\0' > idle.hg
  $ printf '[hooks]\npretxnopen = echo opened\n' > repo/.hg/hgrc
  $ upload $force idle.hg; cat messages
  opened
  $ printf '[experimental]\nbundle2lazylocking = yes\n' >> repo/.hg/hgrc
  $ upload $force idle.hg; cat messages
