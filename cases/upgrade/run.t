A full upgrade of a repository in the format of 2009, with names that each format encodes in its
own way, a copy, a merge, phases, a bookmark and an uncommitted change.

  $ printf '[format]\nrevlog-compression = zlib\n[ui]\nportablefilenames = ignore\n' >> $HGRCPATH
  $ hg init repo --config format.usefncache=no --config format.usegeneraldelta=no \
  >   --config format.use-share-safe=no
  $ cd repo
  $ long=$(printf 'directory-%s/' 1 2 3 4 5 6 7 8 9 10 11); mkdir -p $long
  $ echo dot > .Dot; echo aux > aux; echo deep > ${long}file; seq 200 > text
  $ hg commit -qAm base
  $ hg copy text copy; echo left >> text; hg commit -qm left
  $ hg update -q 0; echo right > aux; hg commit -qm right --secret
  $ hg merge -q; hg commit -qm merge; hg bookmark mark
  $ echo pending > .Dot; echo note > .hg/store/Own_File
  $ history() { hg log -T '{rev} {node} {parents} {phase} {bookmarks} {file_copies}\n' -p --git; }
  $ history > ../before
  $ cp -R .hg ../old
  $ hg debugupgraderepo --run > ../said 2> ../warned

Checks: upgrade.run.history

  $ history | diff ../before -
  $ hg verify -q

Checks: upgrade.run.working-copy

  $ hg status
  M .Dot

Checks: upgrade.run.requirements

  $ cat .hg/requires; echo; cat .hg/store/requires
  share-safe
  
  dotencode
  fncache
  generaldelta
  revlogv1
  sparserevlog
  store

Checks: upgrade.run.encoding

  $ (cd .hg/store; find data dh -type f | sort)
  data/au~78.i
  data/copy.i
  data/text.i
  data/~2e_dot.i
  dh/director/director/director/director/director/director/director/file.i0bd871c460b4e3485d3a478990ea367d437363c4.i

Checks: upgrade.run.fncache

  $ sort .hg/store/fncache
  data/.Dot.i
  data/aux.i
  data/copy.i
  data/directory-1/directory-2/directory-3/directory-4/directory-5/directory-6/directory-7/directory-8/directory-9/directory-10/directory-11/file.i
  data/text.i

The second byte of an index has 2 for generaldelta and 1 for inline chunks.
Checks: upgrade.run.generaldelta

  $ for index in ../old/store/data/text.i .hg/store/data/text.i .hg/store/00manifest.i; do
  >   od -An -tx1 -N4 $index
  > done
   00 01 00 01
   00 03 00 01
   00 03 00 01

Checks: upgrade.run.other-files

  $ for name in phaseroots Own_File; do cmp ../old/store/$name .hg/store/$name; done

Checks: upgrade.backup.store

  $ diff -r -x 'undo*' ../old/store .hg/upgradebackup.*/store
  $ diff ../old/requires .hg/upgradebackup.*/requires

Checks: upgrade.run.clean

  $ find .hg -name '*lock' -o -name 'upgrade.*' -o -name 'journal*'

Checks: upgrade.run.counts

  $ sed -n 's/ (.* in store.*//; s/;.*//; /migrating.*revisions/p' ../said
  migrating 15 total revisions (7 in filelogs, 4 in manifests, 4 in changelog)
  migrating 5 filelogs containing 7 revisions
  finished migrating 7 filelog revisions across 5 filelogs
  migrating 1 manifests containing 4 revisions
  finished migrating 4 manifest revisions across 1 manifests
  migrating changelog containing 4 revisions
  finished migrating 4 changelog revisions
  finished migrating 15 total revisions

Checks: upgrade.run.messages

  $ grep -E -v -e '^( |$)' -e migrating -e 'inconsistent for' ../said
  note:    selecting all-filelogs for processing to change: dotencode
  note:    selecting all-manifestlogs for processing to change: dotencode
  note:    selecting changelog for processing to change: dotencode
  upgrade will perform the following actions:
  requirements
  fncache
  dotencode
  generaldelta
  share-safe
  sparserevlog
  processed revlogs:
  beginning upgrade...
  repository locked and read-only
  creating temporary repository to stage upgraded data: $TESTTMP/repo/.hg/upgrade.* (glob)
  (it is safe to interrupt this process any time before data migration completes)
  copying Own_File
  copying phaseroots
  data fully upgraded in a temporary repository
  marking source repository as being upgraded; clients will be unable to read from repository
  starting in-place swap of repository data
  replaced files will be backed up at $TESTTMP/repo/.hg/upgradebackup.* (glob)
  replacing store...
  finalizing requirements file and making repository readable again
  removing temporary repository $TESTTMP/repo/.hg/upgrade.* (glob)
  $ grep '^copy of' ../warned
  copy of old repository backed up at $TESTTMP/repo/.hg/upgradebackup.* (glob)

Checks: upgrade.backup.restores

  $ rm -r .hg/store; mv .hg/upgradebackup.*/* .hg
  $ history | diff ../before -
