Strip leaves bundles behind, which debugbackupbundle lists and applies.

  $ hg init repo; cd repo; hg debugbuilddag +3
  $ hg debugstrip -q -r 2; touch -t 200101010000 .hg/strip-backup/*; hg debugstrip -q -r 1

Checks: changegroup.backup.list

  $ hg debugbackupbundle 2>&1 | grep -o -e '.* r[0-9]' -e 'unable to open' -e '^Recover.*' -e '^Available.*'
  Recover changesets using: hg debugbackupbundle --recover <changeset hash>
  Available backup changesets:
  66f7d451a68b r1
  unable to open

Checks: changegroup.backup.recover

  $ hg debugbackupbundle -q --recover 66f7d451a68b; hg log -T '{desc}\n'
  r1
  r0
