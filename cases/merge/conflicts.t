Two heads change the same line of a file.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ printf 'top\nmiddle\nend\n' > f; hg commit -qAm base
  $ printf 'top\ntheirs\nend\n' > f; hg commit -qm theirs
  $ hg update -q 0
  $ printf 'top\nours\nend\n' > f; hg commit -qm ours

A conflict leaves both sides between markers, keeps the local version as .orig, and exits with
1.
Checks: merge.conflict.markers

  $ hg merge --tool :merge
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  0 files updated, 0 files merged, 0 files removed, 1 files unresolved
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  [1]
  $ cat f f.orig
  top
  <<<<<<< working copy: 808a9cb4825f - test: ours
  ours
  =======
  theirs
  >>>>>>> merge rev:    b1435073c8e6 - test: theirs
  end
  top
  ours
  end

The merge state records both changesets, and each conflict with its three versions, in the files
that other implementations read.
Checks: merge.state.format

  $ tr '\0' ' ' < .hg/merge/state
  808a9cb4825fcaa4c31b4ad70ff6feaba33bdaac
  f u 4a0a19218e082a343a1b17e5333409af9d98f0f5 f f a6ceccc1f0eb2559249724dfa526b25c45d858e2 f 
  $ od -An -tx1 -N5 .hg/merge/state2
   4c 00 00 00 28
  $ tr -c 'a-zA-Z0-9' ' ' < .hg/merge/state2 | tr -s ' '; echo
  L 808a9cb4825fcaa4c31b4ad70ff6feaba33bdaacO b1435073c8e69b2e762d3bd25f5ed5f30fa9861aF f u 4a0a19218e082a343a1b17e5333409af9d98f0f5 f f a6ceccc1f0eb2559249724dfa526b25c45d858e2 f 270e60365915c4080335f27dca5ef0a2452e1669 t Gff ancestorlinknode c418962d4e987651f6eaf8218c182768031c5705 merged yest lworking copy merge rev common ancestor
  $ cat .hg/merge/4a0a19218e082a343a1b17e5333409af9d98f0f5
  top
  ours
  end

Nothing can be committed while a conflict is unresolved.
Checks: merge.conflict.blocks-commit

  $ refused commit -m early
  refused

resolve lists files as U or R, and --mark and --unmark switch between the two.
Checks: merge.resolve.marks

  $ hg resolve --mark f; hg resolve --list
  (no more unresolved files)
  R f
  $ hg resolve --unmark f; hg resolve --list
  U f

Merging a file again starts from the versions before the merge, and keeps the user's attempt as
.orig.
Checks: merge.resolve.redo

  $ echo attempt > f
  $ hg resolve -q --tool :union f; cat f f.orig
  top
  ours
  theirs
  end
  attempt

A merge state with an unknown upper-case record is refused; an unknown lower-case record is
ignored.
Checks: merge.state.unknown-record

  $ printf 'z\0\0\0\1!' >> .hg/merge/state2; hg resolve --list
  R f
  $ cp .hg/merge/state2 ../readable
  $ printf 'Z\0\0\0\1!' >> .hg/merge/state2; refused resolve --list
  refused
  $ noted summary -q
  $ cp ../readable .hg/merge/state2

merge --abort returns to the first parent and forgets the merge.
Checks: merge.abort.restores

  $ noted merge --abort; cat f; hg log -r 'parents()' -T '{desc}\n'; test ! -d .hg/merge
  top
  ours
  end
  ours

Checks: merge.wording.refusals

  $ messages
  % commit -m early
  abort: unresolved merge conflicts (see 'hg help resolve')
  exit 20
  % resolve --list
  abort: unsupported merge state records: Z
  (see https://mercurial-scm.org/wiki/MergeStateRecords for more information)
  exit 255
  % summary -q
  warning: merge state has unsupported record types: Z
  parent: 2:808a9cb4825f tip
  parent: 1:b1435073c8e6 
  commit: 1 modified, 1 unknown (merge)
  % merge --abort
  aborting the merge, updating back to 808a9cb4825f
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
