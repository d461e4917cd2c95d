Content that a head or the working directory needs cannot be censored.

  $ printf '[extensions]\ncensor =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ echo one > a; echo one > b; hg commit -qAm one
  $ echo two > a; echo two > c; hg commit -qAm two
  $ hg update -q 0; cp -R .hg/store/data ../before

Checks: censor.refusal.head

  $ hg censor -r 0 b 2>> ../said
  [255]

Checks: censor.refusal.working

  $ hg censor -r 0 a 2>> ../said
  [255]

Checks: censor.refusal.arguments

  $ hg censor -r 0 '' 2>> ../said
  [255]
  $ hg censor a 2>> ../said
  [255]
  $ hg censor -r 0 c 2> /dev/null || echo refused
  refused
  $ hg censor -r 0 never 2>> ../said
  [255]
  $ hg censor -r 0 'glob:*' 2>> ../said
  [255]
  $ diff -r ../before .hg/store/data

Checks: censor.refusal.wording

  $ cat ../said
  abort: cannot censor file in heads (65f72480372c)
  (clean/delete and commit first)
  abort: cannot censor working directory
  (clean/delete/update first)
  abort: must specify file path to censor
  abort: must specify revision to censor
  abort: cannot censor file with no history
  abort: can only specify an explicit filename
