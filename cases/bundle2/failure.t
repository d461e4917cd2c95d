What a failing part does to the rest of the bundle.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init source; hg -R source debugbuilddag -n +2
  $ hg init repo
  $ hg -R source debugwritebundle2 in.hg <<'EOF'
  > part replycaps
  > part CHANGEGROUP
  >   changegroup 01 all()
  > part ERROR:ABORT
  >   mandatory message=changed my mind
  >   advisory hint=ask again
  > part output
  >   text too late
  > EOF
  $ printf 'next request' >> in.hg

An error:abort part ends the processing with its message and hint. The reader still reads to the
bundle's end, and no further, so that a connection can carry another request.
Checks: bundle2.error.abort, bundle2.failure.consume

  $ hg -R repo debugprocessbundle2 in.hg --reply reply.hg 2> /dev/null
  remote abort: changed my mind (ask again)
  unread: next request
  [1]

Nothing of the earlier parts stays.
Checks: bundle2.failure.rollback

  $ hg -R repo log -T '{rev}\n'
  $ find repo/.hg/store -name '*.i' -size +0

What they printed is kept for the sender.
Checks: bundle2.failure.output

  $ hg debugreadbundle2 reply.hg | grep -c 'text adding changesets'
  1

The other error parts say what went wrong in a form that a client can act on.

  $ process() { hg debugwritebundle2 in.hg; hg -R repo debugprocessbundle2 in.hg; }

Checks: bundle2.error.unsupportedcontent

  $ printf '%s\n' 'part ERROR:UNSUPPORTEDCONTENT' 'mandatory parttype=new' 'mandatory params=a\0b' | process
  unsupported: new - a, b
  [1]

Checks: bundle2.error.pushraced

  $ printf '%s\n' 'part ERROR:PUSHRACED' 'mandatory message=too slow' | process
  error: push failed:
  'too slow'
  [1]

Checks: bundle2.error.pushkey

  $ printf '%s\n' 'part ERROR:PUSHKEY' 'mandatory in-reply-to=7' 'advisory namespace=phases' 'advisory key=abc' | process
  pushkey part 7 failed: failed to update value for "phases/abc"
  [1]
