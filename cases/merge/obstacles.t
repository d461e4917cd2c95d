One head has a file where the other has a directory, in both directions.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[experimental]\nmerge.checkpathconflicts = yes\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ echo 0 > base; hg commit -qAm base
  $ mkdir one; echo in-one > one/f; echo file-two > two; hg commit -qAm other
  $ hg update -q 0

Untracked files are not lost to a directory or a file that needs their place.
Checks: merge.update.untracked-paths

  $ echo mine > one; mkdir -p two/deep; echo mine too > two/deep/f
  $ refused update 1; cat one two/deep/f
  refused
  mine
  mine too

If they are to be replaced, they are kept as backups.
Checks: merge.update.untracked-backup

  $ noted update 1 --config merge.checkunknown=warn
  $ cat one/f two one.orig two.orig/deep/f; rm -r one.orig two.orig
  in-one
  file-two
  mine
  mine too

In a merge the file makes way under another name, and the path stays unresolved until it is marked.
Checks: merge.conflict.paths

  $ hg update -q 0; mkdir two; echo in-two > two/f; echo file-one > one; hg commit -qAm local
  $ noted merge 1 || echo conflicts; hg resolve --list; grep -r . one* two* | sort
  conflicts
  P one
  P two
  one/f:in-one
  one~9ffd757b2c4b:file-one
  two/f:in-two
  two~c1df9700afd9:file-two
  $ noted resolve --all; refused commit -qm early
  refused
  $ hg debugmergestate | grep -v '^[lo]'; noted resolve --mark; hg commit -qm merged; hg log -r . -T '{file_copies}\n'
  file: one (state "pu")
    rename side: l
    renamed path: one~9ffd757b2c4b
  file: two (state "pu")
    rename side: r
    renamed path: two~c1df9700afd9
  one~9ffd757b2c4b (one)two~c1df9700afd9 (two)

Checks: merge.wording.untracked

  $ messages
  % update 1
  one: untracked file conflicts with directory
  two: untracked directory conflicts with file
  abort: untracked files in working directory differ from files in requested revision
  exit 20
  % update 1 --config merge.checkunknown=warn
  one: replacing untracked file
  two: replacing untracked files in directory
  2 files updated, 0 files merged, 0 files removed, 0 files unresolved
  % merge 1
  one: path conflict - a file or link has the same name as a directory
  the local file has been renamed to one~9ffd757b2c4b
  resolve manually then use 'hg resolve --mark one'
  two: path conflict - a file or link has the same name as a directory
  the remote file has been renamed to two~c1df9700afd9
  resolve manually then use 'hg resolve --mark two'
  2 files updated, 0 files merged, 0 files removed, 2 files unresolved
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  exit 1
  % resolve --all
  one: path conflict must be resolved manually
  two: path conflict must be resolved manually
  % commit -qm early
  abort: unresolved merge conflicts (see 'hg help resolve')
  exit 20
  % resolve --mark
  (no more unresolved files)
