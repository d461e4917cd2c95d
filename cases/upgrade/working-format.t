The format of the dirstate belongs to one working directory, so a share may change it.

  $ printf '[extensions]\nshare =\n[storage]\ndirstate-v2.slow-path = allow\n' >> $HGRCPATH
  $ hg init source; echo one > source/a; hg -R source commit -qAm one
  $ hg share -q source repo; cd repo
  $ hg copy a b

Checks: upgrade.refusal.share

  $ hg debugupgraderepo --run -o re-delta-all --config format.sparse-revlog=no 2> ../refusal
  [255]

Checks: upgrade.dirstate.v2

  $ cp .hg/dirstate ../v1
  $ printf '[format]\nuse-dirstate-v2 = yes\nuse-dirstate-tracked-hint = yes\n' > .hg/hgrc
  $ hg debugupgraderepo --run > ../said
  $ head -n 1 .hg/dirstate; cat .hg/requires ../source/.hg/requires
  dirstate-v2
  dirstate-tracked-key-v1
  dirstate-v2
  share-safe
  shared
  share-safe
  $ hg status -C
  A b
    a

Checks: upgrade.dirstate.backup

  $ cmp ../v1 .hg/upgradebackup.*/dirstate

Checks: upgrade.dirstate.hint

  $ cp .hg/dirstate-tracked-hint ../hint; head -n 1 ../hint
  1
  $ hg forget a; cmp -s ../hint .hg/dirstate-tracked-hint || echo changed
  changed

Checks: upgrade.automatic

  $ automatic=automatic-upgrade-of-mismatching-repositories
  $ echo '[format]' > .hg/hgrc
  $ printf "use-%s.$automatic = yes\n" dirstate-v2 dirstate-tracked-hint >> .hg/hgrc
  $ ln -s elsewhere:1 .hg/wlock; hg status; grep -c dirstate .hg/requires
  A b
  R a
  2
  $ rm .hg/wlock; hg status 2> ../warned; cat .hg/requires; ls .hg | grep hint
  A b
  R a
  share-safe
  shared
  [1]

Checks: upgrade.run.messages

  $ cat ../refusal; grep -e '^[a-z].*dirstate' -e 'no revlogs' -e added: ../said
  abort: cannot use these actions on a share repository: re-delta-all, sparserevlog
  (upgrade the main repository directly)
     added: dirstate-tracked-key-v1, dirstate-v2
  no revlogs to process
  upgrading to dirstate-v2 from v1
  create dirstate-tracked-hint file
