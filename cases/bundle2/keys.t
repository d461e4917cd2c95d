Parts for the pushkey protocol, and variables for hooks.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init repo; cd repo; hg debugbuilddag +1
  $ NODE=`hg log -r 0 -T '{node}'`
  $ process() { hg debugwritebundle2 ../in.hg; hg debugprocessbundle2 ../in.hg "$@"; }
  $ pushkey() { printf '%s\n' "part $1" 'mandatory namespace=bookmarks' "mandatory key=$2" "mandatory old=$3" "mandatory new=$NODE"; }
  $ STALE=1111111111111111111111111111111111111111

Checks: bundle2.listkeys.payload

  $ printf '%s\n' 'part LISTKEYS' 'mandatory namespace=colours' 'text sky\tblue\nsnow\t' | process
  listkeys colours sky=blue
  listkeys colours snow=

A pushkey part changes a key if its old value is right. An advisory one may fail alone.
Checks: bundle2.pushkey.apply

  $ { echo 'part REPLYCAPS'; pushkey PUSHKEY good ''; pushkey pushkey bad $STALE; } | process --reply ../reply.hg
  pushkey bookmarks good
  pushkey bookmarks bad
  $ cut -c42- .hg/bookmarks
  good

Checks: bundle2.pushkey.reply

  $ hg debugprocessbundle2 ../reply.hg
  pushkey 1 in reply to 1
  pushkey 0 in reply to 2

Checks: bundle2.pushkey.mandatory

  $ pushkey PUSHKEY bad $STALE | process
  pushkey part 0 failed: failed to update value for "bookmarks/bad"
  [1]

Variables reach hooks only if the repository allows it.
Checks: bundle2.pushvars.hooks

  $ printf '[hooks]\npretxnclose = echo "reason: $HG_USERVAR_REASON."\n' > .hg/hgrc
  $ printf '%s\n' 'part pushvars' 'advisory reason=urgent' 'part BOOKMARKS' "hex $NODE 0001 61" | process
  reason: .
  $ hg debugprocessbundle2 ../in.hg --config push.pushvars.server=yes
  reason: urgent.

Parts that carry caches are understood even if they are mandatory.
Checks: bundle2.cache.accepted

  $ printf '%s\n' 'part HGTAGSFNODES' "hex $NODE 0000000000000000000000000000000000000000" 'part CACHE:REV-BRANCH-CACHE' "hex 00000007 00000001 00000000 64656661756c74 $NODE" | process
