The other head adds files whose names untracked files have here. One is ignored, and one is equal.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ echo ignored > .hgignore; echo 0 > base; hg commit -qAm base
  $ for name in equal ignored unknown; do echo theirs > $name; done; hg commit -qAm other *
  $ hg update -q 0; echo 1 > base; hg commit -qm local
  $ echo theirs > equal; echo mine | tee ignored > unknown
  $ for name in forced grafted clean; do cp -R . ../$name; done

Ignored and unknown files each have their own policy, and a file that a merge replaces is kept as a
backup.
Checks: merge.untracked.policies

  $ refused merge --config merge.checkignored=warn; refused merge --config merge.checkunknown=maybe
  refused
  refused
  $ noted merge --config merge.checkignored=ignore --config merge.checkunknown=warn; contents
  .hgignore: ignored
  base: 1
  equal: theirs
  ignored: theirs
  ignored.orig: mine
  unknown: theirs
  unknown.orig: mine

A forced merge and a graft merge with an untracked file that they may not replace.
Checks: merge.untracked.absorbed

  $ cd ../forced; echo 2 > base; noted merge --force --tool :union --config merge.checkignored=warn; contents
  .hgignore: ignored
  base: 2
  equal: theirs
  ignored: mine theirs
  unknown: mine theirs
  $ cd ../grafted; noted graft 1 --tool :union --config merge.checkignored=warn; contents
  .hgignore: ignored
  base: 1
  equal: theirs
  ignored: theirs
  ignored.orig: mine
  unknown: mine theirs

An update with --clean replaces untracked files, and makes no backup.
Checks: merge.untracked.clean

  $ cd ../clean; noted update --clean --debug 1; contents
  .hgignore: ignored
  base: 0
  equal: theirs
  ignored: theirs
  unknown: theirs

Checks: merge.wording.untracked

  $ messages
  % merge --config merge.checkignored=warn
  unknown: untracked file differs
  abort: untracked files in working directory differ from files in requested revision
  exit 20
  % merge --config merge.checkunknown=maybe
  config error: merge.checkunknown not valid ('maybe' is none of 'abort', 'ignore', 'warn')
  exit 30
  % merge --config merge.checkignored=ignore --config merge.checkunknown=warn
  unknown: replacing untracked file
  3 files updated, 0 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  % merge --force --tool :union --config merge.checkignored=warn
  merging ignored
  merging unknown
  1 files updated, 2 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  % graft 1 --tool :union --config merge.checkignored=warn
  grafting 1:b5877e350906 "other"
  ignored: replacing untracked file
  merging unknown
  % update --clean --debug 1
  resolving manifests
   branchmerge: False, force: True, partial: False
   ancestor: 65d8bb255fe4+, local: 65d8bb255fe4+, remote: b5877e350906
   base: remote is newer -> g
  getting base
   equal: remote created -> g
  getting equal
   ignored: remote created -> g
  getting ignored
   unknown: remote created -> g
  getting unknown
  4 files updated, 0 files merged, 0 files removed, 0 files unresolved
