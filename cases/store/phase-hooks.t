  $ hg init repo; cd repo; hg debugbuilddag +3; hg phase -fs 1

Checks: store.phase.hook

  $ hg phase -p 1 --config hooks.txnclose-phase='echo $HG_NODE $HG_OLDPHASE $HG_PHASE'
  1ea73414a91b0920940797d8fc6a11e447f8ea1e draft public
  66f7d451a68b85ed82ff5fcc254daf50c74144bd secret public
