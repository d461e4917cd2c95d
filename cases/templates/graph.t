log --graph draws history to the left of the text.

  $ . "$TESTDIR/history.sh"

The graph joins each changeset to its parents and marks the working directory's parent with @.
Checks: templates.graph.edges

  $ hg log -G -T '{rev}\n'
  @    4
  |\
  | o  3
  | |
  o |  2
  |/
  o  1
  |
  o  0
  
  $ hg log -G -T '{rev}\n{user}\n{branch}\n' -r 1:4
  @    4
  |\   Cy
  | |  default
  | o  3
  | |  Cy
  | |  default
  o |  2
  |/   Ann <ann@example.com>
  |    stable
  o  1
  |  bob@example.org
  ~  default

An edge across changesets that are not shown is dotted, and one to nothing shown ends in a tilde.
Checks: templates.graph.gaps

  $ hg log -G -T '{rev}\n' -r 0+2+4
  @    4
  |\
  o :  2
  :/
  o  0
  
  $ hg log -G -T '{rev}\n' -r 3+4
  @    4
  |\
  | ~
  o  3
  |
  ~

A closed head is drawn as an underscore, and command-templates.graphnode chooses other symbols.
Checks: templates.graph.symbols

  $ hg update -q stable
  $ hg commit --close-branch -m close -u Cy -d '5000000 0'
  $ hg update -q 2
  $ hg log -G -T '{rev}\n' -r 2+5
  _  5
  |
  @  2
  |
  ~
  $ hg log -G -T '{branch}\n' -r 0:1 --config 'command-templates.graphnode={rev}'
  1  default
  |
  0  default
  
