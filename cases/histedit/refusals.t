Four changesets each add a file.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for n in a b c d; do echo $n > $n; hg commit -qAm $n; done
  $ edit() { first=$1; shift; printf '%s\n' "$@" > ../plan; hg histedit -q --commands ../plan $first; }
  $ show() { hg log -r 'all()' -T "$1\n"; }

A plan that leaves out a changeset, or names one twice, is refused.
Checks: histedit.plan.incomplete

  $ edit 2 'pick 2' 2> /dev/null || echo refused
  refused
  $ edit 2 'pick 2' 'pick 3' 'pick 2' 2> /dev/null || echo refused
  refused
  $ test ! -f .hg/histedit-state

An unknown action, a changeset outside the range and a fold at the start are parse errors.
Checks: histedit.plan.errors

  $ edit 3 'squash 3'
  hg: parse error: unknown action "squash"
  [10]
  $ edit 3 'pick 1' 'pick 3'
  hg: parse error: pick "d2ae7f538514" changeset was not a candidate
  (only use listed changesets)
  [10]
  $ edit 3 'fold 3'
  hg: parse error: first changeset cannot use verb "fold"
  [10]

An edit is refused while there are uncommitted changes.
Checks: histedit.refusal.uncommitted

  $ echo more >> d; edit 3 'drop 3' 2> /dev/null || cat d
  d
  more
  $ echo d > d

Public changesets are not rewritten, nor folded into.
Checks: histedit.refusal.public

  $ hg phase --public 1
  $ edit 1 'drop 1' 'pick 2' 'pick 3' 2> /dev/null || echo refused
  refused
  $ edit 2 'base 0' 'base 1' 'roll 2' 'pick 3' 2> /dev/null || echo refused
  refused

Changesets that have descendants outside the edit are not rewritten.
Checks: histedit.refusal.orphans

  $ hg update -q 2; edit 2 'drop 2' 2> /dev/null || echo refused
  refused

A history that contains a merge is not rewritten.
Checks: histedit.refusal.merges

  $ echo e > e; hg commit -qAm e; hg merge -q; hg commit -m merge
  $ edit 5 'drop 5' 2> /dev/null || echo refused
  refused
  $ show '{desc}'
  a
  b
  c
  d
  e
  merge
