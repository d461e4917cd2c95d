  $ hg init repo; cd repo; mkdir dir
  $ echo a > a; echo b > b; echo c > dir/c; hg commit -qAm first

copy and rename refuse to overwrite, to merge two sources into one name, and to copy what is not
tracked.
Checks: workdir.copy.refusals

  $ echo u > untracked
  $ hg copy a b; hg copy untracked x; hg copy a b x; hg rename --after a missing
  b: not overwriting - file already committed
  ('hg copy --force' to replace the file by recording a copy)
  untracked: not copying - file is not managed
  abort: no files to copy
  abort: with multiple sources, destination must be an existing directory
  a: not recording move - missing does not exist
  [1]
  $ echo other > dir/a; hg add dir/a; mkdir to; hg copy a dir/a to
  to/a: not overwriting - dir/a collides with a
  [1]
  $ hg copy 'glob:dir/*' to --force; hg status -C
  copying dir/a to to/a
  dir/a has not been committed yet, so no copy data will be stored for to/a.
  copying dir/c to to/c
  A dir/a
  A to/a
    a
  A to/c
    dir/c
  ? untracked

copy --forget removes a copy record, and --at-rev changes the records of a committed changeset.
Checks: workdir.copy.at-rev

  $ hg copy --forget to/c a; hg commit -qm second
  a: not unmarking as copy - file is not marked as copied
  $ hg copy -q --after --at-rev . dir/c to/c; hg debugp1copies -r .; hg debugp2copies -r .
  a -> to/a
  dir/c -> to/c
  $ hg copy -q --forget --at-rev . to/c; hg debugpathcopies 0 .
  a -> to/a

remove leaves untracked files alone, and with --after those that still exist.
Checks: workdir.remove.kept

  $ mkdir empty; hg remove untracked empty; hg remove --after a
  not removing untracked: file is untracked
  not removing empty: no tracked files
  not removing a: file still exists
  [1]

add warns of names that Windows cannot hold, or refuses them if so configured.
Checks: workdir.add.portable

  $ echo x > 'what?'; echo x > aux.txt
  $ hg add 'what?' --config ui.portablefilenames=abort; hg add aux.txt; hg status -a
  abort: filename contains '?', which is reserved on Windows: 'what?'
  warning: filename contains 'aux', which is reserved on Windows: aux.txt
  A aux.txt

commit refuses a named file that is missing, and can show the status that it leaves.
Checks: workdir.commit.missing

  $ rm b; hg commit -m gone b
  abort: b: file not found!
  [10]
  $ hg commit -m third --config commands.commit.post-status=yes
  ! b
  ? untracked
  ? what?

status --verbose and summary report an unfinished operation and its conflicts.
Checks: workdir.status.unfinished

  $ hg update -qC 0; echo left > a; hg commit -qm left a
  $ hg update -q 0; echo right > a; hg commit -qm right a; hg bookmark mark
  $ hg graft -q 3 --tool :fail
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  [1]
  $ hg status -mv; hg status -mv -T '{itemtype} {path}{unfinished} {unresolved}\n'; hg summary
  # The repository is in an unfinished *graft* state.
  
  # Unresolved merge conflicts:
  # 
  #     a
  # 
  # To mark files as resolved:  hg resolve --mark FILE
  
  # To continue:    hg graft --continue
  # To abort:       hg graft --abort
  # To stop:        hg graft --stop
  
  morestatus graft 
  file a True
  parent: 4:eaf9c537986d tip
   right
  branch: default
  bookmarks: *mark
  commit: 2 unknown, 1 unresolved (graft in progress) (clean)
  update: 3 new changesets, 3 branch heads (merge)
  phases: 5 draft
  $ hg log -r 'conflictlocal() + conflictother()' -G -T '{desc}\n'
  @  right
  |
  ~
  %  left
  |
  ~
  $ hg continue
  abort: graft in progress but does not support 'hg continue'
  (hg graft --continue)
  [20]
  $ echo both > a; hg resolve -q --mark a; hg graft -q --continue
  continue: hg graft --continue

Under diff.merge, log shows how a merge differs from what would have been merged automatically.
Checks: workdir.log.merge-diff

  $ hg update -q 4; hg merge -q 3 --tool :local; echo settled > a; hg commit -qm merged
  $ hg log -r . -p --git --config diff.merge=yes -T '{desc}\n'
  merged
  diff --git a/a b/a
  --- a/a
  +++ b/a
  @@ -1,7 +1,1 @@
  -<<<<<<< local: eaf9c537986d - test: right
  -right
  -||||||| base:  1df25969990f - test: first
  -a
  -=======
  -left
  ->>>>>>> other: 83d1c97fce12 - test: left
  +settled
  
