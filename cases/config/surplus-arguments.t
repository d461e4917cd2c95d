A command refuses more arguments than it has a use for, and does not act on the first ones.

  $ hg init repo; cd repo; hg debugbuilddag +2

Checks: config.arguments.surplus

  $ for words in 'init x y' 'clone . x y' 'branch x y' 'update 0 1' 'identify . .' 'tip x' 'root x'; do
  >   hg $words > /dev/null 2>&1 || echo "$words: refused"
  > done
  init x y: refused
  clone . x y: refused
  branch x y: refused
  update 0 1: refused
  identify . .: refused
  tip x: refused
  root x: refused
  $ ls; hg identify --num --branch
  -1 default
