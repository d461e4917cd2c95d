  $ hg init repo; cd repo; mkdir d; echo 1 > d/b; echo 2 > d.a; echo 3 > B
  $ hg commit -qA -u '  Some One ' -d '86400 -3600' -m "$(printf '\nsubject  \n\nbody\t\n\n')"

A changeset's text is its manifest's node, user, date, sorted files, an empty line and the trimmed
description.
Checks: store.changeset.text

  $ hg debugdata -c 0; echo '|'
  d598149ba7c7b88062612ad5b64467af86304858
  Some One
  86400 -3600
  B
  d.a
  d/b
  
  subject
  
  body|

A node is the SHA-1 of the two parent nodes in ascending order and the text.
Checks: store.changeset.hash

  $ hg log -T '{node}\n'
  4d8959d265bc3e589ea1511602b8d87d7606f0ee

A manifest has a line for each file in byte order: the path, NUL and the file's node in hexadecimal.
Checks: store.manifest.text

  $ hg debugdata -m 0 | tr '\0' ' '
  B 2661d26c649684b482d10f91960cc3db683c38b4
  d.a 5d9299349fc01ddd25d0070d149b124d8f10411e
  d/b b8e02f6433738021a065f94175c7cd23db5f05be

Extra fields follow the date, sorted, escaped and separated by NUL.
Checks: store.changeset.extra

  $ hg branch -q 'back\slash'; hg commit -qm open; hg commit -m close --close-branch
  $ hg debugdata -c 2 | sed -n 3p | tr '\0' '|'
  0 0 branch:back\\slash|close:1

A changeset that changes no file has its parent's manifest.
Checks: store.manifest.reuse

  $ hg log -T '{manifest % "{node|short}"}\n'
  d598149ba7c7
  d598149ba7c7
  d598149ba7c7

A branch whose heads are all closed is listed only on request.
Checks: store.branch.closed

  $ hg branches -q
  default
  $ hg branches --closed
  back\slash                     2:11f65fcd3276 (closed)
  default                        0:4d8959d265bc (inactive)

A description is stored in UTF-8 whatever the user's encoding.
Checks: store.changeset.utf8

  $ echo 4 > B; hg --encoding latin-1 commit -qm "$(printf '\351')"
  $ hg debugdata -c 3 | tail -n 1 | od -An -tx1 | tr -d ' '
  c3a9
