Searching files and their history.

  $ hg init repo
  $ cd repo
  $ printf '%s\n' 'red fox' 'blue jay' > animals
  $ hg commit -qAm first
  $ printf '%s\n' 'blue jay' 'red kite' > animals
  $ hg commit -qm second
  $ echo 'red deer' >> animals
  $ echo 'red herring' > untracked

Checks: diff.grep.working

  $ hg grep --line-number '^red'
  animals:2:red kite
  animals:3:red deer
  $ hg grep fox
  [1]

Checks: diff.grep.diff

  $ hg grep --diff red
  animals:1:-:red fox
  animals:1:+:red kite
  animals:0:+:red fox
