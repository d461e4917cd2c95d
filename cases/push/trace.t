What a client puts into a push, as it reports with --debug. The order and the number of its requests
are its own.

  $ hg init near; hg -R near debugbuilddag +3; hg clone -qU -r 0 near far; cd near
  $ printf '[phases]\npublish = no\n' > ../far/.hg/hgrc
  $ echo '66f7d451a68b85ed82ff5fcc254daf50c74144bd mark' > .hg/bookmarks

Checks: push.trace

  $ hg push -B mark --publish --pushvars a=b ssh://user@dummy/far --debug --config devel.debug.peer-request=yes > ../said
  $ sed -n '/^query 1/,$p' ../said | sed 's/[0-9]* bytes/N bytes/' | grep -v -e ^remote -e cache -e 'peer-request:  *[a-z]*: ' -e 'dictionary' -e 'peer-request:  *[a-z]*-[a-z]*: ' | sort -u
  1 changesets found
  66f7d451a68b85ed82ff5fcc254daf50c74144bd
  all remote heads known locally
  bundle2-input-bundle: 1 parts total
  bundle2-input-bundle: no-transaction
  bundle2-input-part: "reply:changegroup" (advisory) (params: 0 advisory) supported
  bundle2-output-bundle: "HG20", 8 parts total
  bundle2-output-part: "bookmarks" N bytes payload
  bundle2-output-part: "changegroup" (params: 1 mandatory) streamed payload
  bundle2-output-part: "check:bookmarks" N bytes payload
  bundle2-output-part: "check:phases" N bytes payload
  bundle2-output-part: "check:updated-heads" streamed payload
  bundle2-output-part: "phase-heads" N bytes payload
  bundle2-output-part: "pushvars" (params: 0 advisory) empty payload
  bundle2-output-part: "replycaps" N bytes payload
  checking for updated bookmarks
  devel-peer-request:    - heads (0 arguments)
  devel-peer-request:    - known (1 arguments)
  devel-peer-request: batch
  devel-peer-request: batched-content
  devel-peer-request: branchmap
  devel-peer-request: listkeys
  devel-peer-request: unbundle
  exporting bookmark mark
  list of changesets:
  preparing listkeys for "bookmarks"
  preparing listkeys for "phases"
  query 1; heads
  received listkey for "bookmarks": N bytes
  received listkey for "phases": N bytes
  searching for changes
  sending batch command
  sending branchmap command
  sending listkeys command
  sending unbundle command
