Two branches take turns to add a line, in a store without generaldelta. Each delta there builds on
the revision before it, which is on the other branch.

  $ hg init repo --config format.usegeneraldelta=no; cd repo
  $ seq 300 > text; hg commit -qAm base
  $ echo left >> text; hg commit -qm left
  $ hg update -q 0; seq 300 | sed 's/^1.$/right/' > text; hg commit -qm right
  $ hg update -q 1; echo more >> text; hg commit -qm more
  $ upgrade() { hg debugupgraderepo --run --no-backup "$@" > ../said 2>&1; }
  $ bases() { hg debugdeltachain "$@" -T '{prevrev} '; echo; }

Checks: upgrade.optimise.parent

  $ upgrade -o re-delta-parent; bases text
  -1 0 0 1 

With chains limited to one delta, the last revision cannot build on its parent.
Checks: upgrade.optimise.settings

  $ printf '[format]\nmaxchainlen = 1\n' > .hg/hgrc
  $ upgrade -o re-delta-all
  $ hg debugdeltachain text -T '{chainlen}\n' | sort | tail -n 1
  2
  $ rm .hg/hgrc

Checks: upgrade.select.only

  $ cp .hg/store/data/text.i ../limited
  $ upgrade -o re-delta-all --manifest -v; cmp ../limited .hg/store/data/text.i
  $ grep '^  - ' ../said
    - manifest

Checks: upgrade.run.messages

  $ grep -e '^cloning' -e '^blindly' ../said; sed -n 's/.*; \(.* tracked data\).*/\1/p' ../said
  blindly copying data/text.i containing 4 revisions
  cloning 4 revisions from 00manifest.i
  blindly copying 00changelog.i containing 4 revisions
  4.72 KB tracked data
  4.31 KB tracked data
  184 bytes tracked data
  241 bytes tracked data

Checks: upgrade.select.except

  $ upgrade -o re-delta-multibase --no-filelogs; cmp ../limited .hg/store/data/text.i
  $ grep '^  - ' ../said
    - changelog
    - manifest

Checks: upgrade.optimise.all

  $ upgrade -o re-delta-fulladd --filelogs; bases text
  -1 0 0 1 
  $ hg verify -q
