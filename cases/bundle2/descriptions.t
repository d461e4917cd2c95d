  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugwritebundle2
  $ hg init repo; cd repo

Checks: bundle2.describe.unknown-version

  $ printf 'part CHANGEGROUP\nmandatory version=99\n' | hg debugwritebundle2 future.hg
  $ hg debugbundle --spec future.hg 2> /dev/null || echo refused
  refused
