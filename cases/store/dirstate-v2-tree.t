#require execbit symlink

The nodes of the second dirstate format. `nodes` follows the tree from the docket, and prints for
each node its path, where its base name starts, its copy source, its counts of entries and of
tracked files below it, the flags that describe a file, and its size.

  $ printf '[storage]\ndirstate-v2.slow-path = allow\n' >> $HGRCPATH
  $ hg init repo --config format.use-dirstate-v2=yes; cd repo
  $ mkdir -p d/e; echo plain > d/e/f; echo gone > d/gone; echo run > tool; chmod +x tool; ln -s tool link
  $ touch -h -t 200101010000 d/e/f d/gone tool link; hg commit -qAm first
  $ number() { echo $((0x$(od -An -tx1 -j $2 -N $3 $1 | tr -d ' \n'))); }
  $ field() { number $DATA $(($1 + $2)) $3; }
  $ text() { tail -c +$(($(field $1 $2 4) + 1)) $DATA | head -c $(field $1 $(($2 + 4)) 2); }
  $ below() {
  >   test $2 -gt 0 || return 0
  >   echo "$(text $1 0) $(field $1 6 2) [$(text $1 8)] $(field $1 22 4) $(field $1 26 4) $(printf %x $(($(field $1 30 2) & 0x41f))) $(field $1 32 4)"
  >   below $(field $1 14 4) $(field $1 18 4); below $(($1 + 44)) $(($2 - 1))
  > }
  $ nodes() { DATA=.hg/dirstate.$(tail -c +126 .hg/dirstate); below $(number .hg/dirstate 76 4) $(number .hg/dirstate 80 4); }

Checks: store.dirstate-v2.nodes

  $ hg status; hg rename d/gone d/e/moved; nodes
  d 0 [] 3 2 0 0
  d/e 2 [] 2 2 0 0
  d/e/f 4 [] 0 0 403 6
  d/e/moved 4 [d/gone] 0 0 1 0
  d/gone 2 [] 0 0 2 0
  link 0 [] 0 0 41b 4
  tool 0 [] 0 0 40b 4
  $ number .hg/dirstate 84 4; number .hg/dirstate 88 4
  5
  1
  $ test $(number .hg/dirstate 120 4) -le $(wc -c < $DATA)

Checks: store.dirstate-v2.stat

  $ hg debugstate
  n 644          6 2001-01-01 00:00:00 d/e/f
  a   0         -1 unset               d/e/moved
  r   0          0 1970-01-01 00:00:00 d/gone
  n lnk          4 2001-01-01 00:00:00 link
  n 755          4 2001-01-01 00:00:00 tool
  copy: d/gone -> d/e/moved

Checks: store.dirstate-v2.rollback

  $ chmod -x tool; hg commit -qm second; hg rollback -q; hg status -C
  M tool
  A d/e/moved
    d/gone
  R d/gone

Checks: store.dirstate-v2.damage

  $ DATA=.hg/dirstate.$(tail -c +126 .hg/dirstate); head -c 50 $DATA > short; mv short $DATA
  $ hg status > /dev/null 2>&1 || echo refused
  refused
