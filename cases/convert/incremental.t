  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; hg -R src debugbuilddag --new-file '+4'
  $ show() { hg log -R $1 -r 'all()' -T '{desc} '; echo .; }

A conversion that is stopped keeps the changesets that it had finished, and no part of the next.
The revision map can be a file of the user's choice.
Checks: convert.incremental.interrupted

  $ echo 'echo >> $TESTTMP/count; test $(wc -l < $TESTTMP/count) -lt 3' > stop.sh
  $ hg convert -q src dest revisions --config hooks.pretxncommit='sh $TESTTMP/stop.sh' \
  >   2> /dev/null || echo stopped
  stopped
  $ show dest; grep -c . revisions; hg verify -q -R dest
  r0 r1 .
  2

The same command then converts the rest, counting down, and a further run converts nothing.
Checks: convert.incremental.resume, convert.messages

  $ hg convert src dest revisions
  scanning source...
  sorting...
  converting...
  1 r2
  0 r3
  $ hg convert src dest revisions | tail -1
  converting...

A changeset that was stripped from the destination is converted again.
Checks: convert.incremental.stripped

  $ hg debugstrip -q -R dest -r tip; hg convert -q src dest revisions; show dest
  r0 r1 r2 r3 .

A source that is no repository leaves no destination behind. A destination that is something else
is left alone.
Checks: convert.refusals

  $ mkdir plain; refused convert -q plain made; test -d made || echo gone
  refused
  gone
  $ refused convert -q -s git src made
  refused
  $ echo precious > file; noted convert -q src file || cat file
  precious

Checks: convert.wording

  $ messages
  % convert -q plain made
  abort: plain: missing or unsupported repository
  exit 255
  % convert -q -s git src made
  abort: src: missing or unsupported repository
  exit 255
  % convert -q src file
  abort: cannot create new bundle repository
  exit 255
