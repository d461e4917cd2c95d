Two repositories that share no changeset.

  $ for name in one two; do
  >   hg init $name; echo $name > $name/file; hg -R $name commit -qAm $name
  > done

Checks: push.unrelated

  $ hg -R one push two
  pushing to two
  searching for changes
  abort: repository is unrelated
  [255]
  $ hg -R one pull two
  pulling from two
  searching for changes
  abort: repository is unrelated
  [255]
  $ hg -R one pull -f two
  pulling from two
  searching for changes
  warning: repository is unrelated
  requesting all changes
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 1 changes to 1 files (+1 heads)
  new changesets e75bfc6f1174
  (run 'hg heads' to see heads, 'hg merge' to merge)
