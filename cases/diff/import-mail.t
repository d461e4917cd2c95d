A mailbox has two messages. The first has an encoded sender and subject, and its patch is in
base64. The second is quoted-printable.

  $ hg init repo; cd repo; echo one > f; hg commit -qAm base
  $ cat > ../mailbox <<EOF
  > From someone Thu Jan  1 00:00:00 1970
  > From: =?utf-8?b?Wm/Dqw==?= <z@example.org>
  > Subject: [PATCH 1 of 2] =?utf-8?q?count?= on
  >  to two
  > MIME-Version: 1.0
  > Content-Type: text/x-patch
  > Content-Transfer-Encoding: base64
  > 
  > LS0tIGEvZgorKysgYi9mCkBAIC0xICsxIEBACi1vbmUKK3R3bwo=
  > 
  > From someone Thu Jan  1 00:00:00 1970
  > From: Ann <a@example.org>
  > Subject: then three
  > Content-Type: text/plain
  > Content-Transfer-Encoding: quoted-printable
  > 
  > --- a/f
  > +++ b/f
  > @@ -1 +1 @@
  > -two
  > +th=
  > ree=3D3
  > EOF

Each message becomes a changeset.
Checks: diff.import.mailbox

  $ HGENCODING=utf-8 hg import -q ../mailbox; cat f
  three=3
  $ HGENCODING=utf-8 hg log -r 1: -T '{user|urlescape}: {desc}\n' | sed 's/%20%20/%20/' | tr -s ' '
  Zo%C3%AB%20%3Cz%40example.org%3E: count on to two
  Ann%20%3Ca%40example.org%3E: then three

An exported merge is imported as a merge, where both parents are there and the first is checked out.
Checks: diff.import.merge

  $ hg update -q 0; echo g > g; hg commit -qAm side; hg merge -q 2; hg commit -qm merge
  $ hg export -o ../merge; hg update -q 3; hg import -q -m again ../merge
  $ hg log -r . -T '{desc} {p1rev} {p2rev}\n'
  again 3 2

--exact needs the ids that only an export has.
Checks: diff.import.exact-mismatch

  $ hg import -q --exact ../mailbox 2> /dev/null || echo refused
  refused

A file may hold several patches, each under its own mail headers or export header.
Checks: diff.import.series

  $ adding() { printf '%s\n' '--- /dev/null' "+++ b/$1" '@@ -0,0 +1 @@' '+text'; }
  $ { printf 'From: =?iso-8859-1?Q?Ren=E9?= =?iso-8859-1?q?e?=\n van\n Dijk\nSubject: said\n\nsaid again\n'; adding zero; } > ../coded
  $ for name in one two; do printf 'From: %s\nSubject: [PATCH] %s\n\tfolded\n\nbody\n' $name $name; adding $name; done > ../mails
  $ for name in three four; do printf 'chat\n# HG changeset patch\n# User %s\n%s\n\nIndex: x\n' $name $name; adding $name; done > ../exports
  $ { printf 'Topic: no mail\n\nplain\n--- not yet\ndiff -u five\n'; adding five; } > ../bare
  $ HGENCODING=utf-8 hg import -q --base .. coded mails exports bare
  $ hg log -r 6: -T '{files} {user|json} {desc|json}\n'
  zero "Ren\u00e9e van Dijk" "said again"
  one "one" "one folded\nbody"
  two "two" "two folded\nbody"
  three "three" "three"
  four "four" "four"
  five "test" "Topic: no mail\n\nplain"
