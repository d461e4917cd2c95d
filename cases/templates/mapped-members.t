  $ hg init repo; cd repo; hg debugbuilddag +3

Checks: templates.list.mapped-members

  $ hg log -T '{rev} {ifcontains(rev, revset("1") % "{rev}", "in", "out")}\n'
  2 out
  1 in
  0 out
