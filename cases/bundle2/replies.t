A sender asks for a reply with a replycaps part.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init source; hg -R source debugbuilddag -n '+1:base +1 *base'
  $ hg init repo

Checks: bundle2.reply.unasked

  $ printf 'part CHANGEGROUP\nchangegroup 01 0\n' | hg -R source debugwritebundle2 in.hg
  $ hg -R repo debugprocessbundle2 -q in.hg --reply reply.hg
  changegroup 1
  $ test -f reply.hg
  [1]

With it, each changegroup is answered by id, with 1 plus the number of heads gained.
Checks: bundle2.reply.changegroup

  $ hg -R source debugwritebundle2 in.hg <<'EOF'
  > part REPLYCAPS
  > part CHANGEGROUP
  >   changegroup 01 1
  > part output
  >   text echo
  > part CHANGEGROUP
  >   changegroup 01 2
  > EOF
  $ hg -R repo debugprocessbundle2 in.hg --reply reply.hg > printed
  $ hg debugreadbundle2 reply.hg > listing
  $ grep -A2 reply:changegroup listing | grep advisory
    advisory in-reply-to=1
    advisory return=1
    advisory in-reply-to=3
    advisory return=2

What a part prints goes into the reply, tied to that part, in place of the screen.
Checks: bundle2.reply.output

  $ grep -B2 'echo' listing
  part output #2
    advisory in-reply-to=2
    text remote: echo\n
  $ grep -c 'echo' printed
  0
  [1]

The sender learns the results from the reply.
Checks: bundle2.reply.read

  $ hg -R source debugprocessbundle2 -q reply.hg
  changegroup 1 in reply to 1
  changegroup 2 in reply to 3

It shows the output line by line.
Checks: bundle2.output.prefix

  $ printf '%s\n' 'part output' 'text one\ntwo\n' | hg debugwritebundle2 in.hg
  $ hg -R source debugprocessbundle2 in.hg
  remote: one
  remote: two
