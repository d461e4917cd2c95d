One head has a file where the other has a directory, in both directions.

  $ printf '[experimental]\nmerge.checkpathconflicts = yes\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ echo 0 > base; hg commit -qAm base
  $ mkdir one; echo in-one > one/f; echo file-two > two; hg commit -qAm other
  $ hg update -q 0

Untracked files are not lost to a directory or a file that needs their place.
Checks: merge.update.untracked-paths

  $ echo mine > one; mkdir -p two/deep; echo mine too > two/deep/f
  $ hg update -q 1 2> /dev/null || echo refused; cat one two/deep/f
  refused
  mine
  mine too

If they are to be replaced, they are kept as backups.
Checks: merge.update.untracked-backup

  $ hg update -q 1 --config merge.checkunknown=warn 2> /dev/null
  $ cat one/f two one.orig two.orig/deep/f; rm -r one.orig two.orig
  in-one
  file-two
  mine
  mine too

In a merge the file makes way under another name, and the path stays unresolved until it is marked.
Checks: merge.conflict.paths

  $ hg update -q 0; mkdir two; echo in-two > two/f; echo file-one > one; hg commit -qAm local
  $ hg merge -q 1 || echo conflicts; hg resolve --list; grep -r . one* two* | sort
  conflicts
  P one
  P two
  one/f:in-one
  one~9ffd757b2c4b:file-one
  two/f:in-two
  two~c1df9700afd9:file-two
  $ hg resolve -q --all 2> /dev/null; hg commit -qm early 2> /dev/null || echo refused
  refused
  $ hg resolve -q --mark; hg commit -qm merged; hg log -r . -T '{file_copies}\n'
  one~9ffd757b2c4b (one)two~c1df9700afd9 (two)
