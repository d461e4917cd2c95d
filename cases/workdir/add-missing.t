  $ hg init repo; cd repo; echo a > a; hg commit -qAm a; hg remove a

Checks: workdir.add.missing

  $ hg add a
  a does not exist!
  [1]
  $ hg status
  R a
