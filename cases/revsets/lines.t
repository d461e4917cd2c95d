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
  >   'followlines(bread, 2:2, startrev=0, descend=True)' \
  >   'followlines(bread, 5:6, startrev=1, descend=yes)'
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

Each range is traced through an insertion, a removal and a merge of two edits.
Checks: revsets.followlines

  $ printf '%s\n' title flour sugar new milk yeast slice > loaf; hg commit -qm left
  $ hg update -q 3; printf '%s\n' top title rye sugar milk yeast oven slice > loaf; hg commit -qm right
  $ hg merge -q; hg commit -qm merge
  $ printf '%s\n' top rye sugar old milk yeast slice end > loaf; hg commit -qm last
  $ ranges() { for range in $2; do set -- "$1" "$2" "$3 followlines(loaf,$range,startrev=$1)"; done; sets $3; }
  $ ranges 7 '1 2 3 4 5 6 7 8 1:2 2:3 5:6 6:7'
  followlines(loaf,1,startrev=7): 5 6
  followlines(loaf,2,startrev=7): 0 5 6
  followlines(loaf,3,startrev=7): 0 1
  followlines(loaf,4,startrev=7): 4 6 7
  followlines(loaf,5,startrev=7): 0 3
  followlines(loaf,6,startrev=7): 0
  followlines(loaf,7,startrev=7): 0 2
  followlines(loaf,8,startrev=7): 7
  followlines(loaf,1:2,startrev=7): 0 2 5 6 7
  followlines(loaf,2:3,startrev=7): 0 1 5 6
  followlines(loaf,5:6,startrev=7): 0 3
  followlines(loaf,6:7,startrev=7): 0 2 4 6
  $ ranges 3,descend=1 '1 2 3 4 5 6 7 1:2 3:4 5:6 5:7'
  followlines(loaf,1,startrev=3,descend=1): 7
  followlines(loaf,2,startrev=3,descend=1): 5 6
  followlines(loaf,3,startrev=3,descend=1):
  followlines(loaf,4,startrev=3,descend=1): 3
  followlines(loaf,5,startrev=3,descend=1):
  followlines(loaf,6,startrev=3,descend=1): 4 6
  followlines(loaf,7,startrev=3,descend=1):
  followlines(loaf,1:2,startrev=3,descend=1): 5 6 7
  followlines(loaf,3:4,startrev=3,descend=1): 3 4 6 7
  followlines(loaf,5:6,startrev=3,descend=1): 4 6
  followlines(loaf,5:7,startrev=3,descend=1): 4 6

followlines needs one file, one revision and a range of lines that the file has.
Checks: revsets.followlines.refused

  $ for arguments in 'loaf, 8:9' 'loaf, 0:1' 'loaf, 2:1' 'loaf, 1:1, startrev=5:6' 'loaf, 1:1, descend=maybe'; do
  >   hg log -q -r "followlines($arguments)"
  > done
  abort: line range exceeds file size
  hg: parse error: fromline must be strictly positive
  hg: parse error: line range must be positive
  hg: parse error: followlines expects exactly one revision
  hg: parse error: descend argument must be a boolean
  [10]

Checks: revsets.log.line-range

  $ hg log -f -L loaf,1:1 -L loaf,4:4 -p --config diff.unified=0 -T '{desc}\n' | grep -vE '^(diff|---|\+\+\+|$)'
  last
  merge
  right
  left
  $ hg log -f -L loaf,8:9; hg log -f -L loaf,0:1; hg log -f -L loaf,1:2:3; hg log -L loaf,1:1
  abort: line range exceeds file size
  hg: parse error: fromline must be strictly positive
  abort: invalid line range for loaf
  abort: --line-range requires --follow
  [10]
