  $ . "$TESTDIR/sets.sh"
  $ hg init repo; cd repo
  $ printf '%s\n' flour salt water yeast oven cool > bread; hg commit -qAm recipe
  $ printf '%s\n' flour sugar water yeast oven cool > bread; hg commit -qm sweeter
  $ printf '%s\n' title flour sugar water yeast oven slice > bread; hg commit -qm frame
  $ hg rename -q bread loaf
  $ printf '%s\n' title flour sugar milk yeast oven slice > loaf; hg commit -qm richer

followlines selects the changesets that touch a range of lines, through renames, backwards or
forwards.
Checks: revsets.followlines

  $ sets 'followlines(loaf, 3:3)' 'followlines(loaf, 4:5)' 'followlines("glob:l*", 7:7)' \
  >   'followlines(bread, 2:2, startrev=0, descend=True)' 'followlines(bread, 5:6, startrev=1, descend=yes)'
  followlines(loaf, 3:3): 0 1
  followlines(loaf, 4:5): 0 3
  followlines("glob:l*", 7:7): 0 2
  followlines(bread, 2:2, startrev=0, descend=True): 0 1
  followlines(bread, 5:6, startrev=1, descend=yes): 2
  $ hg log -r 'followlines(loaf, 3:99)'
  abort: line range exceeds file size
  [10]

log --line-range lists the same changesets, with only the hunks that touch the lines.
Checks: revsets.log.line-range

  $ hg log -f -L loaf,1:1 -p --config diff.unified=0 --config diff.nodates=1 -T '{desc}\n'
  frame
  diff -r fda961ddd3c8 -r b67461d31750 bread
  --- a/bread
  +++ b/bread
  
  $ hg log -f -L glob:l*,3:4 -T '{desc}\n'
  richer
  sweeter
  recipe
  $ hg log -f -L loaf,4:2
  hg: parse error: line range must be positive
  [10]
