  $ hg init flat; hg init tree --config experimental.treemanifest=yes
  $ for repo in flat tree; do mkdir $repo/d; echo f > $repo/d/f; hg -R $repo commit -qAm one; done

Checks: debug.revlog.directory

  $ hg -R tree debugdata --dir d 0 | tr '\0' ' '
  f 9c53acf3962808001711385edf68bef7b047de95
  $ hg -R flat debugdata --dir d 0 2> /dev/null || echo refused
  refused
