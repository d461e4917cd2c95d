A push moves the server's bookmarks only forward, unless it is asked for more.

  $ hg init local
  $ hg -R local debugbuilddag '.:base .:next <base .:beside'
  $ hg -R local bookmark -i -r base moving retired
  $ hg clone -qU -r base local server
  $ cd local
  $ hg bookmark -r next moving unshared
  moving bookmark 'moving' forward from 1ea73414a91b
  $ hg bookmark -d retired
  $ there() { hg -R ../server bookmarks -T '{bookmark} {desc}\n'; }

Checks: bookmarks.outgoing

  $ hg outgoing -v -B ../server
  comparing with ../server
  searching for changed bookmarks
     moving                    66f7d451a68b advanced
     retired                                deleted
     unshared                  66f7d451a68b added

Checks: bookmarks.push.forward

  $ hg push -q -r next ../server
  $ there
  moving r1
  retired r0

Checks: bookmarks.push.export

  $ hg bookmark -r beside topic
  $ hg push -B topic ../server
  pushing to ../server
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 0 changes to 0 files (+1 heads)
  exporting bookmark topic

Checks: bookmarks.push.delete

  $ hg push -B retired ../server
  pushing to ../server
  searching for changes
  no changes found
  deleting remote bookmark retired
  [1]
  $ there
  moving r1
  topic r2

Checks: bookmarks.push.unknown

  $ hg push -q -B nonesuch ../server
  bookmark nonesuch does not exist on the local or remote repository!
  [2]

Checks: bookmarks.push.secret

  $ hg phase -q --force --secret next
  $ hg push -q -B unshared ../server
  abort: cannot push bookmark unshared as it points to a secret changeset
  [255]
