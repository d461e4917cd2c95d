  $ hg init repo; cd repo; hg debugbuilddag +3

Checks: revsets.order.large-count

  $ hg log -r 'limit(all(), 99999999999, 1)' -T '{rev}\n'
  1
  2
  $ hg log -r 'last(all(), 99999999999)' -T '{rev}\n'
  0
  1
  2
