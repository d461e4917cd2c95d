Changesets 1 and 2 are two heads. The working directory is at 2, with a file added.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base; echo 1 | tee f missing > removed; hg commit -qAm one -d '100000 0'
  $ hg update -q 0; mkdir dir; touch dir/f; hg commit -qAm two
  $ echo new > new; hg add new
  $ cat > .hg/hgrc <<'EOF'
  > [hooks]
  > preupdate = echo "before [$HG_PARENT1] [$HG_PARENT2]" >> $TESTTMP/hooks
  > update = echo "after [$HG_PARENT1] [$HG_PARENT2] $HG_ERROR" >> $TESTTMP/hooks
  > EOF

commands.update.check, --merge and --no-merge decide whether uncommitted changes stop an update.
Checks: merge.update.checks

  $ refused update --no-merge 0; (cd dir; noted update 1 --config commands.update.check=noconflict)
  refused
  $ hg status; echo 3 > f; refused update 2 --config commands.update.check=noconflict; contents
  A new
  refused
  f: 3
  missing: 1
  new: new
  removed: 1
  $ hg remove removed; rm missing; noted update --merge 2 || hg status
  M f
  A new
  ? f.orig

Conflicts that an update left stop the next one until they are resolved.
Checks: merge.update.unresolved

  $ refused update 1; noted resolve -v --mark; echo 0 > f
  refused

--date chooses the newest changeset of that date, and excludes a revision.
Checks: merge.update.by-date

  $ refused update --date '>1970-01-02' 0; noted update --no-check --date '>1970-01-02'; cat f
  refused
  1

The preupdate and update hooks get the new parents, and the latter the number of conflicts.
Checks: merge.update.hooks

  $ noted update --config commands.update.requiredest=yes; noted merge --force 2; cat ../hooks
  before [9aed88123346] []
  after [9aed88123346] [] 0
  before [22ee1e55d903] []
  after [22ee1e55d903] [] 1
  before [9aed88123346] []
  after [9aed88123346] [] 0
  before [9aed88123346] [22ee1e55d903]
  after [9aed88123346] [22ee1e55d903] 0

Only --clean takes an update out of an uncommitted merge.
Checks: merge.update.open-merge

  $ refused update 0; refused revert --all; refused revert -r 0; noted update --clean; ls
  refused
  refused
  refused
  f
  f.orig
  missing
  new
  removed

Checks: merge.wording.update

  $ messages
  % update --no-merge 0
  abort: uncommitted changes
  exit 20
  % update 1 --config commands.update.check=noconflict
  current directory was removed
  (consider changing to repo root: $TESTTMP/repo)
  3 files updated, 0 files merged, 1 files removed, 0 files unresolved
  % update 2 --config commands.update.check=noconflict
  abort: conflicting changes
  (commit or update --clean to discard changes)
  exit 20
  % update --merge 2
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  1 files updated, 0 files merged, 0 files removed, 1 files unresolved
  use 'hg resolve' to retry unresolved file merges
  exit 1
  % update 1
  abort: outstanding merge conflicts
  (use 'hg resolve' to resolve)
  exit 20
  % resolve -v --mark
  (no more unresolved files)
  continue: hg commit
  % update --date >1970-01-02 0
  abort: you can't specify a revision and a date
  exit 10
  % update --no-check --date >1970-01-02
  found revision 1 from Fri Jan 02 03:46:40 1970 +0000
  3 files updated, 0 files merged, 1 files removed, 0 files unresolved
  % update --config commands.update.requiredest=yes
  abort: you must specify a destination
  (for example: hg update ".::")
  exit 10
  % merge --force 2
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  % update 0
  abort: outstanding uncommitted merge
  exit 20
  % revert --all
  abort: uncommitted merge with no revision specified
  (use 'hg update' or see 'hg help revert')
  exit 10
  % revert -r 0
  abort: no files or directories specified
  (uncommitted merge, use --all to discard all changes, or 'hg update -C .' to abort the merge)
  exit 10
  % update --clean
  0 files updated, 0 files merged, 1 files removed, 0 files unresolved
  updated to "9aed88123346: one"
  1 other heads for branch "default"
