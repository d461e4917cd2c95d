Where a hunk applies, and what happens when it does not.

  $ hg init repo
  $ cd repo
  $ printf '%s\n' a b c d e f g > f
  $ hg commit -qAm base

Checks: diff.import.offset

  $ printf '%s\n' '--- a/f' '+++ b/f' '@@ -1,3 +1,3 @@' ' d' '-e' '+E' ' f' > ../moved
  $ hg import -q -m moved ../moved
  $ xargs < f
  a b c d E f g

Checks: diff.import.fuzz

  $ printf '%s\n' '--- a/f' '+++ b/f' '@@ -1,3 +1,3 @@' ' other' '-b' '+B' ' c' > ../fuzzy
  $ hg import -q --bypass -m fuzzy --config patch.fuzz=0 ../fuzzy > /dev/null 2>&1 || echo refused
  refused
  $ hg import -q -m fuzzy ../fuzzy 2> /dev/null
  $ xargs < f
  a B c d E f g

Checks: diff.import.context-format

  $ hg import -q -m context - <<'EOF'
  > *** a/f
  > --- b/f
  > ***************
  > *** 6,7 ****
  >   f
  > ! g
  > --- 6,8 ----
  >   f
  > ! G
  > ! H
  > EOF
  $ xargs < f
  a B c d E f G H

Checks: diff.import.rejects

  $ printf '%s\n' '--- a/f' '+++ b/f' '@@ -1,1 +1,1 @@' '-a' '+A' '@@ -4,1 +4,1 @@' '-x' '+y' > ../half
  $ hg import -q --partial -m half ../half 2> /dev/null
  [1]
  $ cat f.rej
  --- f
  +++ f
  @@ -4,1 +4,1 @@
  -x
  +y
  $ hg cat -r tip f | xargs
  A B c d E f G H

Checks: diff.import.atomic

  $ printf '%s\n' '--- a/f' '+++ b/f' '@@ -3,1 +3,1 @@' '-c' '+C' > ../good
  $ printf '%s\n' '--- a/f' '+++ b/f' '@@ -4,1 +4,1 @@' '-x' '+y' > ../bad
  $ hg import -q -m never ../good ../bad > /dev/null 2>&1 || echo refused
  refused
  $ hg log -r 'tip + .' -T '{desc}\n'
  half
