  $ hg init repo; cd repo; echo a > a; echo b > b; hg commit -qAm both
  $ echo c > c; hg add c; hg forget b

Checks: debug.dirstate.rebuild

  $ hg debugrebuilddirstate --minimal; hg status
  A c
  R b
  $ hg debugrebuilddirstate; hg status
  ? c
