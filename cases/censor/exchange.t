A censored revision travels as its tombstone. The clone "early" was made before the censoring.

  $ printf '[extensions]\ncensor =\n[format]\nrevlog-compression = none\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ seq 40 > keys; echo swordfish >> keys; hg commit -qAm leak
  $ cp -R . ../early
  $ seq 41 > keys; hg commit -qm mend
  $ hg bundle -q -t none-v2 --base 0 ../patches-the-leak.hg
  $ hg censor -r 0 keys
  $ cd ..

Checks: censor.exchange.tombstone

  $ hg clone -q --pull repo late; cmp repo/keys late/keys
  $ grep -c swordfish late/.hg/store/data/keys.i
  0
  [1]
  $ hg -R late cat -r 0 late/keys 2> /dev/null
  [255]

Checks: censor.exchange.uncensored-peer

  $ hg -R early pull -qu repo; cmp repo/keys early/keys
  $ hg -R early cat -r 0 early/keys | tail -n 1
  swordfish

The bundle was made before the censoring. Unless it holds the whole text, it has to be refused.
Checks: censor.exchange.base

  $ hg clone -qU -r 0 repo first; cd first
  $ if hg unbundle ../patches-the-leak.hg > /dev/null 2>&1
  > then hg cat -r 1 keys 2>&1 | cmp ../repo/keys -
  > else hg log -r 1 2> /dev/null
  > fi || true
