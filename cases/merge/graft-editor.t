  $ hg init repo; cd repo; echo a > a; hg commit -qAm a; echo b > b; hg commit -qAm b
  $ hg update -q 0; echo c > c; hg commit -qAm c

Checks: merge.graft.editor-variable

  $ hg log -r 1 -T '{node}\n'
  d2ae7f538514cd87c17547b0de4cea71fe1af9fb
  $ HGEDITOR='echo $HGREVISION; true' hg graft -q --edit 1
  d2ae7f538514cd87c17547b0de4cea71fe1af9fb
