  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; mkdir dir
  $ for name in clean edited missing dir/clean dir/missing twin similar distant; do seq 9 | sed "s,^,$name ," > $name; done
  $ : > empty; cp twin twin2; hg commit -qAm first
  $ echo more >> edited; rm missing dir/missing; head -c 1000000 /dev/zero > big; echo new | tee CLEAN New > new
  $ cp -R . ../similar

add takes a file that is large or differs only in case from another, unless the names have to be
portable.
Checks: workdir.add.warnings

  $ refused add CLEAN --config ui.portablefilenames=abort; noted add --dry-run
  refused
  $ noted add . clean --config ui.large-file-limit=999999; hg status -a
  A CLEAN
  A New
  A big
  A new

remove --after records only the files that are gone, and a dry run does nothing.
Checks: workdir.remove.after

  $ noted remove --dry-run --force .; noted remove -v --after dir missing edited; hg status -r
  R dir/missing
  R missing
  $ noted remove --after --force clean; cat clean | wc -l | tr -d ' '
  9

Checks: workdir.add.missing

  $ hg add missing
  missing does not exist!
  [1]

forget exits with 1 for a name that is not tracked, and forgets the others.
Checks: workdir.forget.failures

  $ touch stray; noted forget stray edited dir; echo $?; noted forget --dry-run absent 'glob:tw*'; echo $?
  1
  1
  $ printf '?\nn\na\n' | hg forget -i new New big --config ui.interactive=yes | grep '^removing'; hg status -ar
  removing big
  removing new
  A CLEAN
  A New
  R clean
  R dir/clean
  R dir/missing
  R edited
  R missing

addremove pairs a new file with the most similar missing one above the threshold, and never pairs
empty files.
Checks: workdir.addremove.best-match

  $ cd ../similar; rm big CLEAN New new twin2; mv twin same; mv empty void
  $ { cat similar; head -n 3 distant; } > mixed; { head -n 1 distant; seq 50; } > unlike; rm similar distant
  $ refused addremove -s 101; refused addremove --dry-run -s 20 mixed similar absent
  refused
  refused
  $ noted addremove -s 20; hg status -aC
  A mixed
    similar
  A same
    twin
  A unlike
  A void

Checks: workdir.wording.tracking

  $ messages
  % add CLEAN --config ui.portablefilenames=abort
  abort: possible case-folding collision for CLEAN
  exit 20
  % add --dry-run
  warning: possible case-folding collision for CLEAN
  adding CLEAN
  adding New
  adding big
  warning: possible case-folding collision for new
  adding new
  % add . clean --config ui.large-file-limit=999999
  warning: possible case-folding collision for CLEAN
  adding CLEAN
  adding New
  adding big
  warning: possible case-folding collision for new
  adding new
  big: up to 3 MB of RAM may be required to manage this file
  (use 'hg revert big' to cancel the pending addition)
  clean already tracked!
  % remove --dry-run --force .
  removing CLEAN
  removing New
  removing big
  removing clean
  removing dir/clean
  removing dir/missing
  removing distant
  removing edited
  removing empty
  removing missing
  removing new
  removing similar
  removing twin
  removing twin2
  % remove -v --after dir missing edited
  removing dir/missing
  removing missing
  not removing edited: file still exists
  not removing dir/clean: file still exists
  exit 1
  % remove --after --force clean
  % forget stray edited dir
  not removing stray: file is already untracked
  removing dir/clean
  exit 1
  % forget --dry-run absent glob:tw*
  removing twin
  removing twin2
  exit 1
  % addremove -s 101
  abort: similarity must be between 0 and 100
  exit 10
  % addremove --dry-run -s 20 mixed similar absent
  absent: $ENOENT$
  exit 1
  % addremove -s 20
  removing dir/missing
  removing distant
  removing empty
  removing missing
  adding mixed
  adding same
  removing similar
  removing twin
  removing twin2
  adding unlike
  adding void
  recording removal of twin as rename to same (100% similar)
  recording removal of similar as rename to mixed (85% similar)
