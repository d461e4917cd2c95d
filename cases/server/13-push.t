#require server allow-push

After each push, the repository is fetched again. An accepted push must be there, hash for hash, and
nothing else may have changed.

Checks: server.push.first

  $ probe push seed
  accepted, and in effect

Checks: server.push.bundle1

  $ probe push --as bundle1 child
  accepted, and in effect

Checks: server.push.gzip

  $ probe push --as HG10GZ child
  accepted, and in effect

Checks: server.push.bzip2

  $ probe push --as HG10BZ child
  accepted, and in effect

Checks: server.push.uncompressed

  $ probe push --as HG10UN child
  accepted, and in effect

Checks: server.push.hashed

  $ probe push --as bundle1 --heads hashed child
  accepted, and in effect

Checks: server.push.force

  $ probe push --as bundle1 --heads force child
  accepted, and in effect

Checks: server.push.bundle2

  $ probe push --as HG20 --part heads child
  accepted, and in effect
  $ probe push --as HG20GZ child
  accepted, and in effect

Checks: server.push.versions

  $ probe push --version 01 child
  accepted, and in effect
  $ probe push --version 02 child
  accepted, and in effect
  $ probe push --version 03 child
  accepted, and in effect

Checks: server.push.result

  $ probe push --result child
  accepted with 1, and in effect
  $ probe push --result new-head
  accepted with 2, and in effect
  $ probe push --result merge
  accepted with -2, and in effect

Checks: server.push.content

  $ probe push odd-files
  accepted, and in effect

Checks: server.push.advisory

  $ probe push --part advisory child
  accepted, and in effect

Checks: server.push.large

  $ probe push large
  accepted, and in effect
