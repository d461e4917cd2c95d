  $ hg init repo; cd repo; hg debugbuilddag +3; hg clone -q -r 0 . ../far

Checks: push.hook.outgoing

  $ hg log -r 1 -T '{node}\n'
  66f7d451a68b85ed82ff5fcc254daf50c74144bd
  $ hg push -q ../far --config hooks.outgoing='echo $HG_NODE $HG_SOURCE'
  66f7d451a68b85ed82ff5fcc254daf50c74144bd push
