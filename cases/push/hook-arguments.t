Every hook of an exchange notes its variables, one line for each call, with nodes cut short.

  $ hg init near; hg -R near debugbuilddag +3
  $ echo '66f7d451a68b85ed82ff5fcc254daf50c74144bd mark' > near/.hg/bookmarks
  $ hg init far; for name in old pulled unbundled; do cp -R far $name; done
  $ hg -R near bundle -qa -t none-v1 all.hg
  $ cat > note <<'END'
  > env | sed -n '/^HG_HOOK/d; /^HG_TXNID=TXN:[0-9a-f]\{40\}$/d; /^HG_PENDING/d; s/^HG_//p' | sort |
  >   sed 's/\([0-9a-f]\{4\}\)[0-9a-f]\{36\}/\1/g' | paste -s -d ' ' - | sed "s/^/$HG_HOOKNAME: /" >> "$TESTTMP/noted"
  > END
  $ watch() { repo=$1; shift; for hook; do printf '[hooks]\n%s = sh "$TESTTMP/note"\n' $hook; done > $repo/.hg/hgrc; }
  $ noted() { cat noted; rm noted; }

Checks: push.hook.receiver-arguments

  $ watch far pretxnopen prechangegroup pretxnchangegroup prepushkey pretxnclose-bookmark pretxnclose txnclose changegroup incoming pushkey
  $ hg -R near push -q -B mark ssh://user@dummy/far; noted
  pretxnopen: TXNNAME=serve
  prechangegroup: BUNDLE2=1 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  pretxnchangegroup: BUNDLE2=1 NODE=1ea7 NODE_LAST=66f7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  prepushkey: BUNDLE2=1 KEY=mark NAMESPACE=bookmarks NEW=66f7 NODE=1ea7 NODE_LAST=66f7 OLD= PUSHKEYCOMPAT=1 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  pretxnclose-bookmark: BOOKMARK=mark BOOKMARK_MOVED=1 BUNDLE2=1 NODE=66f7 NODE_LAST=66f7 OLDNODE= SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  pretxnclose: BOOKMARK_MOVED=1 BUNDLE2=1 NODE=1ea7 NODE_LAST=66f7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  pushkey: BUNDLE2=1 KEY=mark NAMESPACE=bookmarks NEW=66f7 NODE=1ea7 NODE_LAST=66f7 OLD= PUSHKEYCOMPAT=1 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  txnclose: BOOKMARK_MOVED=1 BUNDLE2=1 NODE=1ea7 NODE_LAST=66f7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  changegroup: BUNDLE2=1 NODE=1ea7 NODE_LAST=66f7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  incoming: BUNDLE2=1 NODE=1ea7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP
  incoming: BUNDLE2=1 NODE=66f7 SOURCE=serve TXNNAME=serve URL=remote:ssh:$LOCALIP

Checks: push.hook.legacy-arguments, push.hook.outgoing

  $ watch near outgoing; watch old txnclose changegroup prepushkey pushkey
  $ hg -R near push -q -B mark old --config devel.legacy.exchange=bundle1; noted
  outgoing: NODE=1ea7 SOURCE=push
  txnclose: NODE=1ea7 NODE_LAST=66f7 SOURCE=push TXNNAME=push URL=file:$TESTTMP/near
  changegroup: NODE=1ea7 NODE_LAST=66f7 SOURCE=push TXNNAME=push URL=file:$TESTTMP/near
  prepushkey: KEY=mark NAMESPACE=bookmarks NEW=66f7 OLD=
  txnclose: BOOKMARK_MOVED=1 TXNNAME=bookmarks
  pushkey: KEY=mark NAMESPACE=bookmarks NEW=66f7 OLD= RET=1

Checks: push.hook.pull-arguments

  $ watch near preoutgoing outgoing; watch pulled pretxnchangegroup txnclose-bookmark txnclose
  $ hg -R pulled pull -q near; noted
  preoutgoing: SOURCE=pull
  outgoing: NODE=1ea7 SOURCE=pull
  pretxnchangegroup: NODE=1ea7 NODE_LAST=0124 SOURCE=pull TXNNAME=pull URL=file:$TESTTMP/near
  txnclose-bookmark: BOOKMARK=mark BOOKMARK_MOVED=1 NODE=66f7 NODE_LAST=0124 OLDNODE= PHASES_MOVED=1 SOURCE=pull TXNNAME=pull URL=file:$TESTTMP/near
  txnclose: BOOKMARK_MOVED=1 NODE=1ea7 NODE_LAST=0124 PHASES_MOVED=1 SOURCE=pull TXNNAME=pull URL=file:$TESTTMP/near

Checks: push.hook.listkeys

  $ watch far prelistkeys listkeys
  $ hg debugpushkey far bookmarks > /dev/null; noted
  prelistkeys: NAMESPACE=bookmarks
  listkeys: NAMESPACE=bookmarks VALUES={'mark': '66f7'}

Checks: push.hook.clone-arguments

  $ hg clone -qU near linked; noted
  preoutgoing: SOURCE=clone
  outgoing: NODE=0000 SOURCE=clone
  $ printf '[hooks]\npreoutgoing = false\n' > near/.hg/hgrc
  $ hg clone -q near forbidden 2> /dev/null || test -e forbidden || echo refused
  refused

Checks: push.hook.abort-arguments

  $ watch unbundled txnabort txnclose
  $ hg -R unbundled unbundle -q all.hg --config hooks.pretxnclose-phase=false 2> /dev/null; noted
  txnabort: NODE=1ea7 NODE_LAST=0124 PHASES_MOVED=1 SOURCE=unbundle TXNNAME=unbundle URL=bundle:all.hg

Checks: push.hook.order

  $ cat > unbundled/.hg/hgrc <<'END'
  > [hooks]
  > changegroup.usual = echo "usual, plain=$HGPLAIN, type=$HG_HOOKTYPE"; exit 3
  > changegroup.late = kill -9 $$
  > priority.changegroup.late = -1
  > changegroup.early = echo "early, plain=$HGPLAIN"
  > changegroup.early:run-with-plain = no
  > priority.changegroup.early = 1
  > changegroup.auto = echo "auto, plain=$HGPLAIN"
  > changegroup.auto:run-with-plain = auto
  > changegroup.off =
  > END
  $ hg -R unbundled unbundle -q all.hg
  early, plain=
  usual, plain=1, type=changegroup
  warning: changegroup.usual hook exited with status 3
  auto, plain=
  warning: changegroup.late hook killed by signal 9
