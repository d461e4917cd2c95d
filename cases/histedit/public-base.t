A plan may build on a public changeset, but not fold into one.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for name in root side; do echo $name > $name; hg commit -qAm $name; done; hg phase -p 1
  $ hg update -q 0; echo own > own; hg commit -qAm own
  $ plan() { hg log -r 1 -T 'base {node}\n'; hg log -r 2 -T "$1 {node}\n"; }

Checks: histedit.base.public

  $ plan fold > ../plan; hg histedit -q 2 --commands ../plan 2> /dev/null || echo refused
  refused
  $ plan pick > ../plan; hg histedit -q 2 --commands ../plan
  $ hg log -T '{desc} on {p1rev}\n'
  own on 1
  side on 0
  root on -1
