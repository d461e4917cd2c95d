Without a revision the edit starts at the oldest private ancestor. A summary such as "roll! one"
can place its own rule.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for name in one two 'roll! one'; do echo "$name" > "$name"; hg commit -qAm "$name"; done

Checks: histedit.refusal.options

  $ hg histedit --continue 0 2> /dev/null
  [10]
  $ hg histedit --abort 2> /dev/null
  [20]

Checks: histedit.refusal.plan-saved

  $ HGEDITOR='echo "base 1" >' hg histedit > /dev/null 2>&1
  [10]
  $ cat .hg/histedit-last-edit.txt
  base 1

Checks: histedit.plan.default-range, histedit.plan.summary-verbs

  $ HGEDITOR='grep "^[a-z]"' hg histedit -q --config experimental.histedit.autoverb=yes |
  >   cut -d ' ' -f 1,3-
  pick 0 one
  roll 2 roll! one
  pick 1 two
  $ hg log -T '{desc}: {files}\n'
  two: two
  one: one roll! one

In one transaction, the second rule's failure takes back the first, but a stop for the user does not.
Checks: histedit.single-transaction

  $ printf '[histedit]\nsingletransaction = yes\n' > .hg/hgrc
  $ printf 'pick 1\nmess 0\n' | HGEDITOR=false hg histedit -q --commands - 2> /dev/null
  [250]
  $ hg log -T '{desc}\n'
  two
  one
  $ hg histedit -q --abort
  $ printf 'pick 1\nedit 0\n' | hg histedit -q --commands - > /dev/null 2>&1
  [240]
  $ hg log -T '{desc}\n'
  two
  two
  one
