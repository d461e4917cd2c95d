Four changesets each add a file.

  $ . "$TESTDIR/setup.sh"

A plan that leaves out a changeset, or names one twice, is refused.
Checks: histedit.plan.incomplete

  $ edit 2 'pick 2' || echo refused
  refused
  $ edit 2 'pick 2' 'pick 3' 'pick 2' || echo refused
  refused
  $ test ! -f .hg/histedit-state

An unknown action, a changeset outside the range and a fold at the start are parse errors.
Checks: histedit.plan.errors

  $ parse() { first=$1; shift; printf '%s\n' "$@" | hg histedit --commands - $first; }
  $ parse 3 'squash 3'
  hg: parse error: unknown action "squash"
  [10]
  $ parse 3 'pick 1' 'pick 3'
  hg: parse error: pick "d2ae7f538514" changeset was not a candidate
  (only use listed changesets)
  [10]
  $ parse 3 'fold 3'
  hg: parse error: first changeset cannot use verb "fold"
  [10]

An edit is refused while there are uncommitted changes.
Checks: histedit.refusal.uncommitted

  $ echo more >> d; edit 3 'drop 3' || cat d
  d
  more
  $ echo d > d

Public changesets are not rewritten, nor folded into.
Checks: histedit.refusal.public

  $ hg phase --public 1
  $ edit 1 'drop 1' 'pick 2' 'pick 3' || echo refused
  refused
  $ edit 2 'base 0' 'base 1' 'roll 2' 'pick 3' || echo refused
  refused

Changesets that have descendants outside the edit are not rewritten.
Checks: histedit.refusal.orphans

  $ hg update -q 2; edit 2 'drop 2' || echo refused
  refused

A history that contains a merge is not rewritten.
Checks: histedit.refusal.merges

  $ echo e > e; hg commit -qAm e; hg merge -q; hg commit -m merge
  $ edit 5 'drop 5' || echo refused
  refused
  $ show '{desc}'
  a
  b
  c
  d
  e
  merge

Checks: histedit.wording

  $ messages
  % histedit --commands - 2
  hg: parse error: missing rules for changeset 055a42cdd887
  (use "drop 055a42cdd887" to discard, see also: 'hg help -e histedit.config')
  exit 10
  % histedit --commands - 2
  hg: parse error: duplicated command for changeset 177f92b77385
  exit 10
  % histedit --commands - 3
  abort: uncommitted changes
  exit 20
  % histedit --commands - 1
  abort: cannot edit public changesets: d2ae7f538514
  (see 'hg help phases' for details)
  exit 10
  % histedit --commands - 2
  hg: parse error: cannot fold into public change d2ae7f538514
  exit 10
  % histedit --commands - 2
  abort: cannot edit changeset, as that will orphan 1 descendants
  (see 'hg help evolution.instability')
  exit 10
  % histedit --commands - 5
  abort: cannot edit history that contains merges
  exit 20
