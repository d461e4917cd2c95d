How a client takes answers that a sound server does not give. The stand-in for ssh greets with the
capabilities in $CAN, plays the file `answers`, and keeps what it is sent.

  $ hg init local; hg -R local debugbuilddag +2
  $ FIRST=1ea73414a91b0920940797d8fc6a11e447f8ea1e TIP=66f7d451a68b85ed82ff5fcc254daf50c74144bd
  $ cat > scripted-ssh <<'END'
  > echo "$*" > called; greeting="capabilities: $CAN"
  > printf '%d\n%s\n1\n\n' $((${#greeting} + 1)) "$greeting"; cat answers
  > exec > /dev/null; cat > sent
  > END
  $ printf '[ui]\nssh = sh scripted-ssh\n' >> $HGRCPATH
  $ answer() { for text; do printf "$text" > one; wc -c < one | tr -d ' '; cat one; done > answers; }
  $ export CAN

Checks: wire.ssh.command-line

  $ CAN='lookup protocaps'; answer OK "1 $TIP\n"; hg identify --remotecmd 'my hg' ssh://ada@host:22//srv/repo; cat called
  66f7d451a68b
  -p 22 ada@host 'my hg' -R /srv/repo serve --stdio

Checks: wire.ssh.request-bytes

  $ sed 's/^caps [0-9]*$/caps N/; s/^comp=.*lookup$/CAPS lookup/' sent; echo
  hello
  between
  pairs 81
  0000000000000000000000000000000000000000-0000000000000000000000000000000000000000protocaps
  caps N
  CAPS lookup
  key 3
  tip

Checks: wire.client.malformed

  $ CAN=lookup; answer '1 nonsense\n'; hg identify ssh://host/repo 2> /dev/null || echo refused
  refused
  $ echo > answers; hg identify ssh://host/repo 2> said || echo refused
  refused
  $ CAN='batch getbundle known'; answer "$FIRST\n;x"; hg -R local outgoing -q ssh://host/repo 2>> said || echo refused
  refused

Checks: wire.client.missing-capability

  $ CAN=known; hg -R local pull -q -r tip ssh://host/repo
  abort: other repository doesn't support revision lookup, so a rev cannot be specified.
  [255]
  $ hg -R local pull -q -b default ssh://host/repo
  abort: remote branch lookup not supported
  [255]
  $ hg -R local push -q ssh://host/repo
  abort: cannot push: destination does not support the unbundle wire protocol command
  [255]

This server has the first changeset as a draft. It takes the second, and refuses the keys.
Checks: wire.client.legacy-keys

  $ echo "$TIP mark" > local/.hg/bookmarks; : > local/.hg/store/phaseroots
  $ CAN='batch getbundle known pushkey unbundle unbundlehash'; ROOTS="$FIRST\t1\n$TIP\t0"
  $ answer "$FIRST\n;0" "$FIRST\t1" '' '' '' '' 1 "$ROOTS" '0\nno\n' '0\n'
  $ hg -R local push -B mark ssh://host/repo
  pushing to ssh://host/repo
  searching for changes
  ignoring inconsistent public root from remote: 66f7d451a68b85ed82ff5fcc254daf50c74144bd
  remote: no
  updating 66f7d451a68b to public failed!
  exporting bookmark mark failed

Checks: wire.client.expected-heads

  $ grep -a -A 2 'unbundle$' sent | tail -n 2 | cut -c-53
  heads 53
  686173686564 d6bd5ecf5de42b5cf24e90d52349d87fa68dae7c

Checks: wire.client.messages

  $ cat said
  abort: remote error
  (check previous remote output)
  abort: unexpected response:
  'x'
