#require execbit

Two sides change files in many ways at once. A file's name says what the left side does to it; the
right side mostly edits its last line.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; mkdir -p dir/sub spread copies
  $ text() { for name; do printf '%s\n' $name 2 3 4 > $name; done; }
  $ edit() { for name; do echo $side >> $name; done; }
  $ text moved copied replaced source dropped deleted mode mode-only mode-too namesake undone
  $ text dir/a dir/unrecorded dir/sub/a spread/a spread/b; hg commit -qAm base
  $ side=right; text dir/new dir/both dir/sub/new spread/new twin; rm namesake
  $ edit moved copied source mode mode-too; hg commit -qAm 'without conflicts'
  $ edit undone deleted dir/unrecorded; hg commit -qm edits
  $ text undone; echo unrelated > namesake; hg commit -qAm right
  $ hg update -q 0; side=left; mv moved moved-to; mv namesake namesake-to; mv dir/sub deep; mv dir to
  $ mv spread/a copies/a; mv spread/b b; rm to/unrecorded dropped deleted undone; hg addremove -q -s 100
  $ hg copy copied copies; hg copy --force source replaced
  $ printf '%s\n' left 2 3 4 | tee to/unrecorded > mode-too; text to/both twin
  $ chmod +x mode mode-only mode-too twin; hg add -q; cp -R . ../pending; hg commit -qm left
  $ cp -R . ../reverse; cp -R . ../grafted; cp -R . ../shown
  $ answering() { answers=$1; shift; printf "$answers" | noted "$@" --config ui.interactive=yes; }

A merge on the side that renamed, copied and removed files takes the other side's edits to the new
names.
Checks: merge.names.from-renaming-side

  $ answering 'c\nd\n' merge --debug --tool :union 3; contents; hg status -C
  b: spread/b 2 3 4
  copied: copied 2 3 4 right
  copies/a: spread/a 2 3 4
  copies/copied: copied 2 3 4 right
  deep/a: dir/sub/a 2 3 4
  deep/new: dir/sub/new 2 3 4
  deleted: deleted 2 3 4 right
  mode*: mode 2 3 4 right
  mode-only*: mode-only 2 3 4
  mode-too*: left 2 3 4 right
  moved-to: moved 2 3 4 right
  namesake-to: namesake 2 3 4
  replaced: source 2 3 4
  source: source 2 3 4 right
  spread/new: spread/new 2 3 4
  to/a: dir/a 2 3 4
  to/both: to/both 2 3 4 dir/both 2 3 4
  to/new: dir/new 2 3 4
  to/unrecorded: left 2 3 4 right
  twin*: twin 2 3 4
  M copied
  M copies/copied
    copied
  M deleted
  M mode
  M mode-too
  M moved-to
    moved
  M source
  M spread/new
  M to/both
    dir/both
  M to/unrecorded
    dir/unrecorded
  M twin
  A deep/new
    dir/sub/new
  A to/new
    dir/new
  $ hg commit -m merged; hg log -r . -T '{node}\n'
  9624bd0d62ba8cbe39b2bc6fed652ee9de3e2b79

A merge on the side that edited files moves the edits to the names that the other side gave them.
Checks: merge.names.from-editing-side

  $ cd ../reverse; hg update -q 3; answering 'd\nc\nc\n' merge --debug --tool :union 4; contents; hg status -C
  b: spread/b 2 3 4
  copied: copied 2 3 4 right
  copies/a: spread/a 2 3 4
  copies/copied: copied 2 3 4 right
  deep/a: dir/sub/a 2 3 4
  deep/new: dir/sub/new 2 3 4
  dir/unrecorded: dir/unrecorded 2 3 4 right
  mode*: mode 2 3 4 right
  mode-only*: mode-only 2 3 4
  mode-too*: left 2 3 4 right
  moved-to: moved 2 3 4 right
  namesake: unrelated
  namesake-to: namesake 2 3 4
  replaced: source 2 3 4
  source: source 2 3 4 right
  spread/new: spread/new 2 3 4
  to/a: dir/a 2 3 4
  to/both: dir/both 2 3 4 to/both 2 3 4
  to/new: dir/new 2 3 4
  to/unrecorded: left 2 3 4
  twin: twin 2 3 4
  M b
  M copies/a
  M copies/copied
    copied
  M deep/a
  M mode
  M mode-only
  M mode-too
  M moved-to
    moved
  M namesake-to
  M replaced
  M to/a
  M to/both
    dir/both
  M to/unrecorded
  M twin
  A deep/new
    dir/sub/new
  A to/new
    dir/new
  R deleted
  R dir/a
  R dir/both
  R dir/new
  R dir/sub/a
  R dir/sub/new
  R dropped
  R moved
  R spread/a
  R spread/b
  R undone
  $ hg commit -m merged; hg log -r . -T '{node}\n'
  996bc03f2eaca33f7a7392823667e48e29d95089

Under diff.merge, a merge shows only where its author departed from the automatic result.
Checks: merge.names.automatic-merge

  $ cd ../shown; join() { hg merge -q --tool :union $1 2> /dev/null; hg commit -qm merged; }
  $ join 1; hg update -q 1; join 4; hg log -r 5: --config diff.merge=yes --stat --git -T '{rev}\n' 2> /dev/null
  5
   to/both |  4 ----
   1 files changed, 0 insertions(+), 4 deletions(-)
  
  6
   to/both |  4 ----
   1 files changed, 0 insertions(+), 4 deletions(-)
  

An update carries uncommitted renames, copies and removals over in the way that a merge does.
Checks: merge.names.update

  $ cd ../pending; answering 'd\nc\n' update --tool :union 3; contents; hg status -C
  b: spread/b 2 3 4
  copied: copied 2 3 4 right
  copies/a: spread/a 2 3 4
  copies/copied: copied 2 3 4 right
  deep/a: dir/sub/a 2 3 4
  deep/new: dir/sub/new 2 3 4
  mode*: mode 2 3 4 right
  mode-only*: mode-only 2 3 4
  mode-too*: left 2 3 4 right
  moved-to: moved 2 3 4 right
  namesake: unrelated
  namesake-to: namesake 2 3 4
  replaced: source 2 3 4 right
  source: source 2 3 4 right
  spread/new: spread/new 2 3 4
  to/a: dir/a 2 3 4
  to/both: to/both 2 3 4 dir/both 2 3 4
  to/new: dir/new 2 3 4
  to/unrecorded: left 2 3 4
  twin*: twin 2 3 4
  M deep/new
  M mode
  M mode-only
  M mode-too
  M replaced
    source
  M to/new
  M twin
  A b
    spread/b
  A copies/a
    spread/a
  A copies/copied
    copied
  A deep/a
    dir/sub/a
  A moved-to
    moved
  A namesake-to
    namesake
  A to/a
    dir/a
  A to/both
  A to/unrecorded
  R dir/a
  R dir/sub/a
  R dir/unrecorded
  R dropped
  R moved
  R spread/a
  R spread/b
  R undone

A graft repeats renames, copies and changes of mode, and records them.
Checks: merge.names.graft

  $ cd ../grafted; hg update -q 3; answering 'c\nd\nd\n' graft --tool :union 4
  $ hg log -r . -T '{node}\n{file_copies % "{name} from {source}\n"}'
  88a0fa128a972e4a7ab360e86291b78d624b2bc4
  b from spread/b
  copies/a from spread/a
  copies/copied from copied
  deep/a from dir/sub/a
  deep/new from dir/sub/new
  moved-to from moved
  namesake-to from namesake
  to/a from dir/a
  to/both from dir/both
  to/new from dir/new

Checks: merge.wording.trace

  $ messages | awk '!/^starting . threads/ && !seen[$0]++'
  % merge --debug --tool :union 3 --config ui.interactive=yes
    unmatched files in local:
     b
     copies/a
     copies/copied
     deep/a
     moved-to
     namesake-to
     to/a
     to/both
     to/unrecorded
    unmatched files in other:
     dir/both
     dir/new
     dir/sub/new
     spread/new
    all copies found (* = to merge, ! = divergent, % = renamed and deleted):
     on local side:
      src: 'spread/b' -> dst: 'b' 
      src: 'spread/a' -> dst: 'copies/a' 
      src: 'copied' -> dst: 'copies/copied' *
      src: 'dir/sub/a' -> dst: 'deep/a' 
      src: 'moved' -> dst: 'moved-to' *
      src: 'namesake' -> dst: 'namesake-to' 
      src: 'dir/a' -> dst: 'to/a' 
    checking for directory renames
     discovered dir src: 'dir/sub/' -> dst: 'deep/'
     discovered dir src: 'dir/' -> dst: 'to/'
     pending file src: 'dir/both' -> dst: 'to/both'
     pending file src: 'dir/new' -> dst: 'to/new'
     pending file src: 'dir/sub/new' -> dst: 'deep/new'
  resolving manifests
   branchmerge: True, force: False, partial: False
   ancestor: b793e1e79f25, local: 02e8bd3fa701+, remote: 35f83054c440
   copied: remote is newer -> g
  getting copied
   mode: remote is newer -> g
  getting mode
   source: remote is newer -> g
  getting source
   spread/new: remote created -> g
  getting spread/new
   deep/new: local directory rename - get from dir/sub/new -> dg
  getting dir/sub/new to deep/new
   to/new: local directory rename - get from dir/new -> dg
  getting dir/new to to/new
   preserving copies/copied for resolve of copies/copied
   preserving mode-too for resolve of mode-too
   preserving moved-to for resolve of moved-to
   preserving to/both for resolve of to/both
   preserving to/unrecorded for resolve of to/unrecorded
   preserving twin for resolve of twin
   deleted: prompt deleted/changed -> m
  picked tool ':prompt' for deleted (binary False symlink False changedelete True)
  file 'deleted' was deleted in local [working copy] but was modified in other [merge rev].
  You can use (c)hanged version, leave (d)eleted, or leave (u)nresolved.
  What do you want to do? c
   namesake: prompt deleted/changed -> m
  picked tool ':prompt' for namesake (binary False symlink False changedelete True)
  file 'namesake' was deleted in local [working copy] but was modified in other [merge rev].
  What do you want to do? d
   copies/copied: local copied/moved from copied -> m
  picked tool ':union' for copies/copied (binary False symlink False changedelete False)
  merging copies/copied and copied to copies/copied
  my copies/copied@02e8bd3fa701+ other copied@35f83054c440 ancestor copied@b793e1e79f25
   premerge successful
   mode-too: versions differ -> m
  picked tool ':union' for mode-too (binary False symlink False changedelete False)
  merging mode-too
  my mode-too@02e8bd3fa701+ other mode-too@35f83054c440 ancestor mode-too@b793e1e79f25
   moved-to: local copied/moved from moved -> m
  picked tool ':union' for moved-to (binary False symlink False changedelete False)
  merging moved-to and moved to moved-to
  my moved-to@02e8bd3fa701+ other moved@35f83054c440 ancestor moved@b793e1e79f25
   to/both: local directory rename, both created -> m
  picked tool ':union' for to/both (binary False symlink False changedelete False)
  merging to/both and dir/both to to/both
  my to/both@02e8bd3fa701+ other dir/both@35f83054c440 ancestor to/both@000000000000
   to/unrecorded: local directory rename - respect move from dir/unrecorded -> m
  picked tool ':union' for to/unrecorded (binary False symlink False changedelete False)
  merging to/unrecorded and dir/unrecorded to to/unrecorded
  my to/unrecorded@02e8bd3fa701+ other dir/unrecorded@35f83054c440 ancestor dir/unrecorded@b793e1e79f25
   twin: both created -> m
  warning: cannot merge flags for twin without common ancestor - keeping local flags
  7 files updated, 7 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  % merge --debug --tool :union 4 --config ui.interactive=yes
     on remote side:
   ancestor: b793e1e79f25, local: 35f83054c440+, remote: 02e8bd3fa701
   dir/a: other deleted -> r
  removing dir/a
   dir/sub/a: other deleted -> r
  removing dir/sub/a
   dropped: other deleted -> r
  removing dropped
   spread/a: other deleted -> r
  removing spread/a
   spread/b: other deleted -> r
  removing spread/b
   undone: prompt same -> r
  removing undone
   b: remote created -> g
  getting b
   copies/a: remote created -> g
  getting copies/a
   deep/a: remote created -> g
  getting deep/a
   namesake-to: remote created -> g
  getting namesake-to
   replaced: remote is newer -> g
  getting replaced
   to/a: remote created -> g
  getting to/a
   to/unrecorded: remote created -> g
  getting to/unrecorded
   deep/new: remote directory rename - move from dir/sub/new -> dm
  moving dir/sub/new to deep/new
   to/new: remote directory rename - move from dir/new -> dm
  moving dir/new to to/new
   mode: update permissions -> e
   mode-only: update permissions -> e
   preserving deleted for resolve of deleted
   preserving dir/unrecorded for resolve of dir/unrecorded
   preserving namesake for resolve of namesake
   preserving copied for resolve of copies/copied
   preserving moved for resolve of moved-to
   preserving dir/both for resolve of to/both
  removing moved
  removing dir/both
   deleted: prompt changed/deleted -> m
  file 'deleted' was deleted in other [merge rev] but was modified in local [working copy].
  You can use (c)hanged version, (d)elete, or leave (u)nresolved.
   dir/unrecorded: prompt changed/deleted -> m
  picked tool ':prompt' for dir/unrecorded (binary False symlink False changedelete True)
  file 'dir/unrecorded' was deleted in other [merge rev] but was modified in local [working copy].
   namesake: prompt changed/deleted -> m
  file 'namesake' was deleted in other [merge rev] but was modified in local [working copy].
   copies/copied: remote copied from copied -> m
  merging copied and copies/copied to copies/copied
  my copies/copied@35f83054c440+ other copies/copied@02e8bd3fa701 ancestor copied@b793e1e79f25
  my mode-too@35f83054c440+ other mode-too@02e8bd3fa701 ancestor mode-too@b793e1e79f25
   moved-to: remote moved from moved -> m
  merging moved and moved-to to moved-to
  my moved-to@35f83054c440+ other moved-to@02e8bd3fa701 ancestor moved@b793e1e79f25
   to/both: remote directory rename, both created -> m
  merging dir/both and to/both to to/both
  my to/both@35f83054c440+ other to/both@02e8bd3fa701 ancestor dir/both@000000000000
  12 files updated, 6 files merged, 7 files removed, 0 files unresolved
  % update --tool :union 3 --config ui.interactive=yes
  file 'deleted' was deleted in local [working copy] but was modified in other [destination].
  file 'namesake' was deleted in local [working copy] but was modified in other [destination].
  merging mode
  merging replaced and source to replaced
  6 files updated, 8 files merged, 0 files removed, 0 files unresolved
  % graft --tool :union 4 --config ui.interactive=yes
  grafting 4:02e8bd3fa701 "left" (tip)
  file 'deleted' was deleted in other [graft] but was modified in local [local].
  file 'dir/unrecorded' was deleted in other [graft] but was modified in local [local].
  file 'namesake' was deleted in other [graft] but was modified in local [local].
