A patch whose parent the repository lacks.

  $ hg init repo; cd repo
  $ echo 1 > a; hg commit -qAm one; echo 2 > a; hg commit -qm two
  $ hg export 1 > ../second; hg init ../empty

Checks: diff.import.exact-parent

  $ hg --cwd ../empty import -q --exact ../second 2> /dev/null
  [10]
