With the share extension and share.pool, clones of one project have one store between them.

  $ printf '[extensions]\nshare =\n[share]\npool = %s/pool\n' "$PWD" >> $HGRCPATH
  $ hg init far; hg -R far debugbuilddag -o +2

Checks: push.clone.pool

  $ hg clone -q -r 0 far first; hg clone far second | grep -e pool -e '^added' -e '^updating'
  (sharing from existing pooled repository d944f5b80251cba9fe23eb811402e943e0aa5388)
  added 1 changesets with 1 changes to 1 files
  updating working directory
  $ ls pool; hg -R first log -T '{rev}\n'; cat second/of
  d944f5b80251cba9fe23eb811402e943e0aa5388
  1
  0
  r1

Checks: push.timestamps

  $ hg -R first pull --config ui.timestamp-output=yes | sed -n '1s/[0-9]/0/gp' | cut -c-41
  [0000-00-00T00:00:00.000000] pulling from
