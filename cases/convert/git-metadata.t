#require git

The commits are written as raw objects, so that each header is exactly as shown.

  $ . "$TESTDIR/../messages.sh"
  $ . "$TESTDIR/git-setup.sh"; start src
  $ tree=$(git write-tree)
  $ add() {
  >   tip=$(printf "tree $tree\n${tip:+parent $tip\n}author $1\ncommitter $2\n$3\n$4" |
  >     git hash-object -t commit -w --stdin)
  >   git update-ref HEAD $tip
  > }
  $ add 'One   Two <o@x> 1000 +0000' 'One Two <o@x> 2000 -0700' '' '\nsame person  \n\nbody\n\n\n'
  $ add 'One <o@x> 3000 +0000' 'Other <t@x> 4000 +0200' 'ticket 41 b\nsig A\n author C\n' 'handed on\n'
  $ add 'Zo\303\253 <z@x> 5000 +0530' 'Zo\303\253 <z@x> 5000 +0530' '' 'na\303\257ve\n'
  $ add 'Zo\353 <z@x> 6000 +0000' 'Zo\353 <z@x> 6000 +0000' 'encoding ISO-8859-1\n' 'na\357ve\n'
  $ cd ..; hg convert -q src plain
  $ HGENCODING=utf-8 show plain '{rev}|{user|urlescape}|{date|hgdate}|{desc|urlescape}|{node}' > all

The user is the author, with single spaces between the words.
Checks: convert.git.author

  $ head -2 all | cut -d'|' -f2
  One%20Two%20%3Co%40x%3E
  One%20%3Co%40x%3E

The description is tidied like any other, and names a committer who is not the author.
Checks: convert.git.description

  $ head -2 all | cut -d'|' -f4
  same%20person%0A%0Abody
  handed%20on%0A%0Acommitter%3A%20Other%20%3Ct%40x%3E

The date and the zone are the committer's.
Checks: convert.git.date

  $ head -2 all | cut -d'|' -f3
  2000 25200
  4000 -7200

Text in Latin-1 comes out as the same UTF-8 as text that was UTF-8 already.
Checks: convert.git.encoding

  $ tail -2 all | cut -d'|' -f2,4
  Zo%C3%AB%20%3Cz%40x%3E|na%C3%AFve
  Zo%C3%AB%20%3Cz%40x%3E|na%C3%AFve

Every implementation arrives at the same changesets. That includes a zone of +0530, whose minutes
Mercurial counts as seconds.
Checks: convert.git.hashes

  $ cut -d'|' -f3,5 all
  2000 25200|7ccee9e897b3fce7b1b4b4f88bb73fc5cf50fff9
  4000 -7200|51819756bc5cb51e192b56e13d9d7e1f85b4a878
  5000 -18030|13604b76943fd355eb371eac51aead6d4274f633
  6000 0|f1008c8693ebfe501b515837ce29844b6b3f7e68

Each changeset records the commit that it came from, and no other header.
Checks: convert.git.saved-id

  $ git -C src rev-parse HEAD~2
  7af299638aadcb69ed67e1546a428371b240999b
  $ hg log -R plain -r 1 -T '{join(extras, "\n")}\n'
  branch=default
  convert_revision=7af299638aadcb69ed67e1546a428371b240999b

The id can be left out, and other headers can be asked for.
Checks: convert.git.saved-id, convert.git.extra-keys

  $ with() { dest=$1; shift; noted convert -q src $dest $(printf ' --config convert.git.%s' "$@"); }
  $ with keyed saverev=no extrakeys=ticket committeractions=replaceauthor,messagealways=via:
  $ hg log -R keyed -r 1 -T '{join(extras, "\n")}\n'
  branch=default
  ticket=41 b

Checks: convert.git.extra-keys

  $ with refused extrakeys=ticket,close || echo refused
  refused

The committer can take the author's place, be named always, or be dropped.
Checks: convert.git.committer-actions

  $ hg log -R keyed -r 1 -T '{user}: {desc|json}\n'
  Other <t@x>: "handed on\n\nvia: Other \u003ct@x\u003e"
  $ with dropped committeractions=dropcommitter; hg log -R dropped -r 1 -T '{user}: {desc|json}\n'
  One <o@x>: "handed on"
  $ with refused committeractions=replaceauthor,dropcommitter || echo refused
  refused

Checks: convert.wording

  $ messages
  % convert -q src keyed --config convert.git.saverev=no --config convert.git.extrakeys=ticket --config convert.git.committeractions=replaceauthor,messagealways=via:
  % convert -q src refused --config convert.git.extrakeys=ticket,close
  abort: copying of extra key is forbidden: close
  exit 255
  % convert -q src dropped --config convert.git.committeractions=dropcommitter
  % convert -q src refused --config convert.git.committeractions=replaceauthor,dropcommitter
  abort: committeractions cannot define both dropcommitter and replaceauthor
  exit 255
